/* AN385, AN386 and AN500. For AN505, add -Wl,--defsym=flash_origin=0x10000000,--defsym=ram_origin=0x38000000.
   Nothing here is special to libsrgrand.a. */
MEMORY
{
    FLASH (rx) : ORIGIN = DEFINED(flash_origin) ? flash_origin : 0x00000000, LENGTH = 4M
    RAM (rw)   : ORIGIN = DEFINED(ram_origin) ? ram_origin : 0x20000000, LENGTH = 4M
}

ENTRY(reset)

SECTIONS
{
    .text :
    {
        KEEP(*(.vectors))
        *(.text*)
        KEEP(*(.init))
        KEEP(*(.fini))
        *(.rodata*)
        *(.ARM.extab*)
        . = ALIGN(4);
        __init_array_start = .;
        KEEP(*(SORT(.init_array.*) .init_array))
        __init_array_end = .;
    } > FLASH

    .ARM.exidx :
    {
        __exidx_start = .;
        *(.ARM.exidx*)
        __exidx_end = .;
    } > FLASH

    .data : ALIGN(8) { *(.data*) } > RAM AT > FLASH
    .bss : ALIGN(8) { *(.bss* COMMON) . = ALIGN(8); end = .; } > RAM

    data_load = LOADADDR(.data);
    data_start = ADDR(.data);
    data_size = SIZEOF(.data);
    bss_start = ADDR(.bss);
    bss_size = SIZEOF(.bss);
    stack_top = ORIGIN(RAM) + LENGTH(RAM);
}
