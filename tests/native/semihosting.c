/* Gives a bare-metal test program the host's files and terminal. */
extern void initialise_monitor_handles(void);

__attribute__((constructor)) static void open_standard_streams(void) {
    initialise_monitor_handles();
}
