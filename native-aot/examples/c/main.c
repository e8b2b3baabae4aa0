/* Damages a packet in five of the twenty bits that its mask marks, and has repair.c mend it. */
#include <srgrand.h>
#include <stdio.h>

int repair_setup(void);
int repair(uint8_t packet[16], const uint8_t mask[16]);

int main(void) {
    uint8_t packet[16] = {'H', 'e', 'l', 'l', 'o', ',', ' ', 'w', 'o', 'r', 'l', 'd', 0xC2, 0xA9, 0x9A, 0xE7};
    const uint8_t mask[16] = {0x0F, 0, 0, 0x3C, 0, 0, 0, 0x0F, 0, 0, 0x1E, 0, 0, 0, 0xF0, 0};
    packet[0] ^= 0x02;
    packet[3] ^= 0x14;
    packet[7] ^= 0x01;
    packet[14] ^= 0x80;
    printf("received: %.12s\n", (const char *)packet);

    int status = repair_setup();
    if (status == 0) {
        status = repair(packet, mask);
    }

    printf("%s: %.12s\n", srgrand_describe(status), (const char *)packet);
    return SRGRAND_DELIVERED(status) ? 0 : 1;
}
