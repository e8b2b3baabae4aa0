// Decodes BCH[127,106] from soft values with ORBGRAND, and turns the library's errors into exceptions.
#include <srgrand.h>

#include <array>
#include <cstdio>
#include <stdexcept>
#include <vector>

namespace {

constexpr size_t bits = 127, checks = 21;

int checked(int result) {
    if (result < 0) {
        throw std::runtime_error(srgrand_describe(result));
    }
    return result;
}

void run() {
    std::array<uint64_t, SRGRAND_CODE_WORDS(bits, checks)> code;
    checked(srgrand_code_from_generator(code.data(), code.size(), bits, checks, 011554743, 0));

    srgrand_options options{};
    options.order = SRGRAND_ORDER_ORBGRAND;
    options.flags = SRGRAND_CONFIDENCE;
    std::vector<srgrand_decoder> decoder(SRGRAND_WORKSPACE_CELLS(bits, checks, SRGRAND_FAST));
    checked(srgrand_init_full(decoder.data(), decoder.size() * sizeof decoder[0], code.data(), code.size(),
                              &options));

    const std::array<uint8_t, 14> message = {"soft decoding"};
    std::array<uint8_t, 16> frame;
    checked(srgrand_encode(decoder.data(), message.data(), message.size(), frame.data(), frame.size()));

    // Every fortieth value is weak, and has the wrong sign.
    std::array<int8_t, bits> soft;
    for (size_t position = 0; position < bits; position++) {
        int sign = frame[position / 8] & (0x80 >> position % 8) ? -1 : 1;
        soft[position] = static_cast<int8_t>(sign * (position % 40 == 39 ? -9 : 40 + position % 50));
    }

    srgrand_result result;
    checked(srgrand_decode_soft8(decoder.data(), soft.data(), bits, frame.data(), frame.size(), &result));
    std::printf("%s %d bits of \"%.13s\", and is wrong with probability %.1e\n",
                srgrand_describe(result.status), result.flips, frame.data(),
                result.error_chance / 4294967296.0);

    // A frame of the wrong length is an error, not a status.
    checked(srgrand_decode(decoder.data(), frame.data(), frame.size() - 1, &result));
}

} // namespace

int main() {
    try {
        run();
    } catch (const std::runtime_error &error) {
        std::printf("refused: %s\n", error.what());
    }
}
