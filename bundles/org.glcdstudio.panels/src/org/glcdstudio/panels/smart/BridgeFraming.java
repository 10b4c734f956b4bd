package org.glcdstudio.panels.smart;

/**
 * The framing of an SC18IM700 bridge: {@code S address count data P} on the bus, {@code R registers P} and
 * {@code W register value P} for the bridge itself. It finds what each byte of the serial line is.
 */
final class BridgeFraming {
    static final int STATUS = 0x0a;
    static final int ACKNOWLEDGED = 0xf0;
    static final int NO_DEVICE = 0xf1;
    /** The baud rate is this over 16 more than registers 0 and 1 hold. */
    static final int CLOCK = 7_372_800;

    /** What a byte is. */
    enum Role {
        FRAME, ADDRESS, WRITE_COUNT, READ_COUNT, DATA, READ_REGISTER, REGISTER, VALUE
    }

    private Role next = Role.FRAME;
    private int left;

    boolean isIdle() {
        return next == Role.FRAME;
    }

    void reset() {
        next = Role.FRAME;
    }

    Role accept(int value) {
        Role role = value == 'P' && (next == Role.READ_REGISTER || next == Role.REGISTER) ? Role.FRAME : next;
        left = role == Role.WRITE_COUNT ? value : left - 1;
        next = switch (role) {
            case FRAME -> value == 'S' ? Role.ADDRESS
                    : value == 'R' ? Role.READ_REGISTER : value == 'W' ? Role.REGISTER : Role.FRAME;
            case ADDRESS -> value % 2 == 0 ? Role.WRITE_COUNT : Role.READ_COUNT;
            case WRITE_COUNT, DATA -> left > 0 ? Role.DATA : Role.FRAME;
            case READ_COUNT -> Role.FRAME;
            case READ_REGISTER -> Role.READ_REGISTER;
            case REGISTER -> Role.VALUE;
            case VALUE -> Role.REGISTER;
        };
        return role;
    }
}
