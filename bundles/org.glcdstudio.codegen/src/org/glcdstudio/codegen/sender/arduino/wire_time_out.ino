// Wire waits for ever on a bus that is held low, as by a display without power, unless it is given a time-out.
// The first of these two is chosen where the board's Wire has that function.
struct TimeOut {
  template <typename Bus>
  static auto set(Bus &bus, unsigned long time, int) -> decltype(bus.setWireTimeout(0, true), void()) {
    bus.setWireTimeout(time, true);
  }

  template <typename Bus>
  static void set(Bus &, unsigned long, long) {
  }
};
