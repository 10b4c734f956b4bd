/* Wire waits for ever on a stuck bus, such as one with an unpowered panel on it, unless it is given a time-out.
 * The first of these two is chosen where the board's Wire has that function. */
template <typename Bus>
inline auto ui_limit_waits(Bus &bus, int) -> decltype(bus.setWireTimeout(0, true), void()) {
    bus.setWireTimeout(25000, true);
}

template <typename Bus>
inline void ui_limit_waits(Bus &, long) {
}
