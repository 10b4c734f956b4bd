#!/usr/bin/env python3
"""Sends a stream to a @PANEL@. Usage: python3 THIS_FILE PORT [BAUD]"""
import sys
import time

import serial

# Flow control comes too late through a USB adapter, so these bytes are passed over and answers set the pace.
FLOW_CONTROL = @FLOW@

# Bytes to send, replies to wait for, milliseconds to pause, and a new baud rate or 0.
PACKETS = [
@PACKETS@
]


def send(port):
    for data, replies, pause, baud in PACKETS:
        port.write(data)
        while replies > 0:
            reply = port.read(1)
            if not reply:
                sys.exit("The panel on %s stopped answering." % port.name)
            replies -= reply not in FLOW_CONTROL
        time.sleep(pause / 1000)
        if baud:
            port.baudrate = baud
    port.flush()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    with serial.Serial(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else @BAUD@, timeout=10) as opened:
        time.sleep(@BOOT@ / 1000)  # a board that restarts when its port opens is deaf for a while
        opened.reset_input_buffer()
        send(opened)
