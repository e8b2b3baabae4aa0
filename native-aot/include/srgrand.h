/*
 * srgrand: a decoder for any block code of up to 4096 bits and 64 checks, CRCs included.
 * SPDX-License-Identifier: MIT
 *
 * To repair a packet that ends in a CRC, call srgrand_repair_crc, which needs nothing else. For other codes,
 * or for more speed, make a code, give srgrand_init a workspace, then decode. There is no heap, start-up call
 * or global state. A code is read-only and can be shared. A decoder serves one thread or interrupt at a time.
 *
 * Position i of a frame is bit 7 - i % 8 of byte i / 8. Padding bits of the last byte are ignored on input
 * and zero on output. A mask has the same layout, and 1 means unreliable. Frames, masks and messages need
 * no alignment, and the buffers of one call must not overlap. Sizes are in bytes.
 *
 * A call that fails returns a negative srgrand_error and writes nothing, unless it says otherwise.
 */
#ifndef SRGRAND_H
#define SRGRAND_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* major * 10000 + minor * 100 + patch */
#define SRGRAND_VERSION 100

#define SRGRAND_MAX_BITS 4096
#define SRGRAND_MAX_CHECKS 64
#define SRGRAND_MAX_CRC_FRAME_BYTES 4096
#define SRGRAND_KEY_BYTES 32

enum srgrand_error {
    SRGRAND_ERR_NULL = -1,          /* a pointer that is needed is null */
    SRGRAND_ERR_ALIGNMENT = -2,     /* a pointer is not aligned for its type; workspaces and codes need 8 */
    SRGRAND_ERR_SPACE = -3,         /* the workspace, the code's table or an output buffer is too small */
    SRGRAND_ERR_LENGTH = -4,        /* the code has no frame or message of this length */
    SRGRAND_ERR_UNINITIALISED = -5, /* srgrand_init has not succeeded on this workspace, at this address */
    SRGRAND_ERR_CODE = -6,          /* there is no such code, or its table is damaged */
    SRGRAND_ERR_OPTIONS = -7,       /* an option is out of range, or a reserved field is not zero */
    SRGRAND_ERR_NEEDS_FULL = -8     /* the code or the options need srgrand_init_full */
};

/* The library's SRGRAND_VERSION. */
int srgrand_version(void);

/* A short constant text for an srgrand_error or an srgrand_status. Never null. */
const char *srgrand_describe(int error_or_status);

/* ---- Codes ----
 *
 * A code is a table of words. Build one in RAM with these functions, each of which returns the number of
 * words that it used, or keep one in flash from `srgrand code export --format c`. The bits are those of a
 * whole frame, checks included.
 */

/* Words enough for any code that these functions build. */
#define SRGRAND_CODE_WORDS(bits, checks) (5 + (bits) + (bits) / 8 + (bits) / 64 + (checks))

enum srgrand_crc_flag {
    SRGRAND_CRC_REFIN = 1,
    SRGRAND_CRC_REFOUT = 2,
    SRGRAND_CRC_SWAP_BYTES = 4, /* not the usual byte order, which is low byte first for a reflected CRC */
    SRGRAND_CRC_ANY_LENGTH = 8  /* frames may be shorter than the bits given, by whole bytes */
};

/* A CRC as the RevEng catalogue gives it. It ends the frame. */
typedef struct srgrand_crc {
    uint32_t width; /* 1 to 64 */
    uint32_t flags; /* srgrand_crc_flag values, ORed */
    uint64_t poly;  /* without its leading term */
    uint64_t init;
    uint64_t xorout;
} srgrand_crc;

/* Initialisers for common CRCs:
 *     static const srgrand_crc crc = SRGRAND_CRC_BLE;
 * A Bluetooth connection has its own init, which is the CRCInit field read as a little-endian number. The
 * SX127x's is that of its FSK and OOK packets; with CrcWhiteningType set to IBM, it is the CC1101's. */
/* clang-format off */
#define SRGRAND_CRC_BLE        {24, SRGRAND_CRC_REFIN | SRGRAND_CRC_REFOUT, 0x00065B, 0x555555, 0}
#define SRGRAND_CRC_IEEE802154 {16, SRGRAND_CRC_REFIN | SRGRAND_CRC_REFOUT, 0x1021, 0, 0}
#define SRGRAND_CRC_X25        {16, SRGRAND_CRC_REFIN | SRGRAND_CRC_REFOUT, 0x1021, 0xFFFF, 0xFFFF}
#define SRGRAND_CRC_MODBUS     {16, SRGRAND_CRC_REFIN | SRGRAND_CRC_REFOUT, 0x8005, 0xFFFF, 0}
#define SRGRAND_CRC_32         {32, SRGRAND_CRC_REFIN | SRGRAND_CRC_REFOUT, 0x04C11DB7, 0xFFFFFFFF, 0xFFFFFFFF}
#define SRGRAND_CRC_MODE_S     {24, 0, 0xFFF409, 0, 0}
#define SRGRAND_CRC_CC1101     {16, 0, 0x8005, 0xFFFF, 0}
#define SRGRAND_CRC_SX127X     {16, 0, 0x1021, 0x1D0F, 0xFFFF}
/* clang-format on */

int srgrand_code_from_crc(uint64_t *code, size_t words, size_t bits, const srgrand_crc *crc);

/* A BCH, Hamming, Golay or other polynomial code: message first, highest power first. The generator's leading
 * term, x^degree, may be left out. If extended is not zero, the last of the bits is an overall parity bit. */
int srgrand_code_from_generator(uint64_t *code, size_t words, size_t bits, size_t degree, uint64_t generator,
                                int extended);

/* The random linear code that the tool calls rlc:BITS,MESSAGE_BITS,seed=SEED. */
int srgrand_code_from_seed(uint64_t *code, size_t words, size_t bits, size_t message_bits, uint64_t seed);

/* Any linear code: a frame is a codeword when the columns of its set bits XOR to zero. Dependent checks are
 * dropped. symbol_bits is 1, or 2 to 8 for a code whose errors come by symbol, such as a Reed-Solomon code.
 * With no checks, columns may be null and srgrand_set_filter alone defines the codebook. */
int srgrand_code_from_columns(uint64_t *code, size_t words, size_t bits, size_t checks,
                              const uint64_t *columns, size_t symbol_bits);

/* The distance of a code, for the option of that name: the fewest flips that turn one codeword into another
 * in the longest frame. A distance of d takes about bits^(d - 1) / (d - 1)! steps to prove. Where max_steps,
 * or 2^24 if that is 0, are too few, the result is a lower bound, which is safe to use but corrects less.
 * A code of symbols is SRGRAND_ERR_CODE; a Reed-Solomon code's distance is its check symbols plus one. */
int srgrand_code_distance(const uint64_t *code, size_t words, uint64_t max_steps);

/* ---- Decoders ---- */

/* How much memory a decoder spends on speed. It changes no result, only the steps taken. */
enum srgrand_tier {
    SRGRAND_BEST_FIT = 0, /* the fastest that the workspace has room for */
    SRGRAND_SMALLEST = 1, /* no tables, and no room for SRGRAND_CONFIDENCE */
    SRGRAND_COMPACT = 2,  /* syndromes by nibble, and the last flip looked up */
    SRGRAND_FAST = 3,     /* syndromes by byte */
    SRGRAND_FASTEST = 4   /* the last two flips looked up, for codes of up to 256 bits */
};

/* Bytes enough for a workspace, as a constant. srgrand_workspace_size gives the exact number. */
#define SRGRAND_WORKSPACE_BYTES(bits, checks, tier)                                                          \
    (896 + 192 * sizeof(void *) + 15 * (bits) +                                                              \
     ((tier) >= SRGRAND_COMPACT) * SRGRAND_TABLE_BYTES_(bits, checks, tier) +                                \
     ((tier) == SRGRAND_FASTEST) * SRGRAND_PAIR_BYTES_(bits))

/* Parts of that macro. */
#define SRGRAND_TABLE_BYTES_(bits, checks, tier)                                                             \
    ((sizeof(void *) > 4 ? 2304 : 256) + (16 + (2 << (tier))) * (bits) +                                     \
     ((tier) == SRGRAND_COMPACT ? 16 : 128) * ((checks) > 32 ? 2 : 1) * ((bits) + 7))
#define SRGRAND_PAIR_BYTES_(bits)                                                                            \
    (10240 +                                                                                                 \
     ((bits) > 256 ? 0 : 512 * (bits) + ((bits) > 64 && (bits) <= 128 ? 131072 : 16 * (bits) * (bits))))

/* A decoder is its workspace, an array of these cells, which must not move once it is initialised:
 *     static srgrand_decoder decoder[SRGRAND_WORKSPACE_CELLS(128, 16, SRGRAND_COMPACT)]; */
typedef struct srgrand_decoder {
    uint64_t opaque;
} srgrand_decoder;

#define SRGRAND_WORKSPACE_CELLS(bits, checks, tier) ((SRGRAND_WORKSPACE_BYTES(bits, checks, tier) + 7) / 8)

int srgrand_workspace_size(size_t bits, size_t checks, int tier);

/* The order in which error patterns are guessed. All but the first two need srgrand_init_full. */
enum srgrand_order {
    SRGRAND_ORDER_SRGRAND = 0,   /* fewest flips first, within the mask; with no mask, anywhere */
    SRGRAND_ORDER_GRAND = 1,     /* fewest flips first, whatever the mask */
    SRGRAND_ORDER_ORBGRAND = 2,  /* by the sum of the flipped positions' ranks of reliability */
    SRGRAND_ORDER_ORBGRAND1 = 3, /* the same, plus a cost for each flip that is fitted to the frame */
    SRGRAND_ORDER_GRADED = 4,    /* by the sum of class_costs */
    SRGRAND_ORDER_BURST = 5,     /* by burst_cost and flip_cost */
    SRGRAND_ORDER_SGRAND = 6     /* by the sum of magnitudes: the likeliest codeword; queries errs high */
};

enum srgrand_option_flag {
    SRGRAND_MASK_ONLY = 1,       /* guess within a soft frame's mask by position, not weakest first */
    SRGRAND_LOW_BIT_FIRST = 2,   /* soft values and bursts run from each byte's low bit */
    SRGRAND_POSITIVE_IS_ONE = 4, /* the default is that a negative soft value means 1 */
    SRGRAND_UNSIGNED = 8,        /* soft values run from 0, a certain 0, to 255, a certain 1 */
    SRGRAND_CONFIDENCE = 16      /* estimate error_chance and look for ties; needs srgrand_init_full */
};

/* Zero is the default of every field, so start from {0}. */
typedef struct srgrand_options {
    /* The budget: patterns to try on one frame. Pure noise is accepted with probability up to
     * budget / 2^checks. The default is 2^24, lowered for a CRC until that bound is 1 in 1000. A CRC of
     * up to 10 bits gets 1, which repairs nothing, and a CRC-8 still accepts 1 in 256. */
    uint64_t max_queries;

    /* The budget as a probability: accept at most one noise frame in this many. Given both, the lower holds.
     */
    uint64_t false_accept_one_in;

    /* A cap on the work for one frame, in steps. On a Cortex-M4 a step is at most 100 instructions, beyond a
     * cost for each bit of the frame and the time in your own filter. See also srgrand_step_bound. */
    uint64_t max_steps;

    uint32_t order; /* an srgrand_order */
    uint32_t flags; /* srgrand_option_flag values, ORed */
    uint32_t tier;  /* an srgrand_tier; only srgrand_init reads it */

    /* The most bits, or symbols, to flip. */
    uint32_t max_weight;

    /* Lowers the budget of a frame with L masked positions to 2^(L * query_rate / 65536). */
    uint32_t query_rate;

    /* A damaged frame with more masked positions than this is skipped. */
    uint32_t max_mask_size;

    /* A soft frame's mask is its mask_size weakest positions, by default as many as the code has checks,
     * and any others whose magnitude is below mask_threshold. */
    uint32_t mask_size;
    uint32_t mask_threshold;

    /* SRGRAND_ORDER_BURST: the cost of starting a burst (default 3) and of each flip (default 1), up to 255.
     */
    uint32_t burst_cost;
    uint32_t flip_cost;

    /* Bits of log-likelihood ratio in one unit of soft value, times 2^24. The default is estimated by frame.
     */
    uint32_t llr_scale;

    /* A repair whose error_chance is above this is doubtful. Implies SRGRAND_CONFIDENCE. */
    uint32_t max_error_chance;

    /* SRGRAND_ORDER_GRADED: the cost of a flip in each of 2 to 8 classes, weakest first and never falling,
     * then zeros; and the rising magnitudes at which the second and later classes start. With no thresholds
     * there are two classes, inside and outside the mask, which by default cost 1 and 3. */
    uint8_t class_costs[8];
    uint16_t class_thresholds[8];

    /* For srgrand_repair_crc and its soft twin alone: so many bits from this position on, such as a length
     * field that has already been acted on, are never flipped. A decoder has srgrand_pin instead. */
    uint32_t protected_start;
    uint32_t protected_bits;

    /* Corrects only what a code of this distance guarantees, which is (distance - 1) / 2 flips. So a code of
     * distance 4 corrects one flip and detects any two, where it would otherwise guess at two. Take it from
     * srgrand_code_distance, or from min_distance_at_least in `srgrand code info`. The budget still holds. */
    uint64_t distance;

    /* Later versions put new options here. Must be zero. */
    uint64_t reserved[6];
} srgrand_options;

/* Makes a decoder in a workspace of size bytes. The code is checked, and must outlive the decoder. The
 * options are copied, and may be null. Returns 0. */
int srgrand_init(srgrand_decoder *decoder, size_t size, const uint64_t *code, size_t words,
                 const srgrand_options *options);

/* The same, with every order, codes of symbols, and confidence. Only a program that calls this links them. */
int srgrand_init_full(srgrand_decoder *decoder, size_t size, const uint64_t *code, size_t words,
                      const srgrand_options *options);

/* A workspace for srgrand_init_tables. On a 32-bit chip it is 2 KB for 128 bits and up to 32 checks. */
#define SRGRAND_TABLES_WORKSPACE_CELLS(bits, checks)                                                         \
    (56 + 16 * sizeof(void *) + (bits) + (bits) / 16 +                                                       \
     ((bits) < 80 || (bits) < 60 + 2 * (checks) ? 40 + (checks) : 0))

/* As srgrand_init, but the syndrome tables and indexes are constants from `srgrand code export --tables`,
 * which must outlive the decoder, and which set its tier. Tables that are damaged, of another version or for
 * another code are SRGRAND_ERR_CODE. A CRC's init and xorout may differ. The decoder cannot be rekeyed. */
int srgrand_init_tables(srgrand_decoder *decoder, size_t size, const uint64_t *code, size_t words,
                        const uint64_t *tables, size_t table_words, const srgrand_options *options);

/* Replaces the options, without rebuilding any table. Returns 0. */
int srgrand_configure(srgrand_decoder *decoder, const srgrand_options *options);

typedef struct srgrand_info {
    uint64_t max_queries; /* the budget in force */
    uint32_t bits;        /* of the longest frame */
    uint32_t checks;
    uint32_t symbol_bits;
    uint32_t tier;
    uint64_t reserved[5];
} srgrand_info;

int srgrand_get_info(const srgrand_decoder *decoder, srgrand_info *info);

/* Gives the most steps that any frame can take with this code, these options and this tier. A filter or a
 * required field raises it, so set those first. Returns 0. */
int srgrand_step_bound(const srgrand_decoder *decoder, uint64_t *steps);

/* ---- Encoding ----
 *
 * The size of the input chooses the length, where the code has several. Each returns the bytes written.
 */

int srgrand_encode(srgrand_decoder *decoder, const uint8_t *message, size_t size, uint8_t *frame,
                   size_t capacity);

int srgrand_extract_message(srgrand_decoder *decoder, const uint8_t *frame, size_t size, uint8_t *message,
                            size_t capacity);

/* ---- Decoding ----
 *
 * Each call returns an srgrand_status or an error. The result may be null.
 */

enum srgrand_status {
    SRGRAND_CLEAN = 0,     /* the frame was a codeword */
    SRGRAND_CORRECTED = 1, /* it is one now */
    SRGRAND_ABANDONED = 2, /* the budget or max_weight ran out */
    SRGRAND_EXHAUSTED = 3, /* no pattern within the mask gives a codeword: the mask missed an error */
    SRGRAND_SKIPPED = 4,   /* the mask is larger than max_mask_size */
    SRGRAND_DOUBTFUL = 5,  /* a repair was found and withheld, for its error_chance */
    SRGRAND_CAPPED = 6     /* max_steps ran out */
};

/* Whether a decoding call left a codeword in the frame. Otherwise the frame is as it was received. */
#define SRGRAND_DELIVERED(status) ((unsigned)(status) <= SRGRAND_CORRECTED)

enum srgrand_result_flag {
    SRGRAND_HAS_CONFIDENCE = 1, /* error_chance and SRGRAND_TIED were worked out */
    SRGRAND_TIED = 2,           /* another codeword is just as likely */
    SRGRAND_ALL_ZERO = 4        /* the repair, or with confidence a clean frame, is zeros, as silence is */
};

typedef struct srgrand_result {
    uint64_t queries;      /* the repair's number in the order of patterns, from 1; or those ruled out */
    uint64_t steps;        /* the work done */
    uint8_t status;        /* an srgrand_status */
    uint8_t flags;         /* srgrand_result_flag values, ORed */
    uint16_t flips;        /* bits changed */
    uint32_t error_chance; /* the estimated probability that the repair is wrong, times 2^32 */
    uint64_t reserved;
} srgrand_result;

/* Repairs a frame of hard bits in place. */
int srgrand_decode(srgrand_decoder *decoder, uint8_t *frame, size_t size, srgrand_result *result);

/* Repairs a frame in place, given a mask of the same size. */
int srgrand_decode_masked(srgrand_decoder *decoder, uint8_t *frame, size_t size, const uint8_t *mask,
                          srgrand_result *result);

/* Decodes one soft value a position into (count + 7) / 8 bytes of frame. Negative means 1, and the magnitude
 * is the reliability. Where nothing is delivered, the frame gets the hard decisions. */
int srgrand_decode_soft16(srgrand_decoder *decoder, const int16_t *soft, size_t count, uint8_t *frame,
                          size_t capacity, srgrand_result *result);

/* The same from bytes, which are read as uint8_t under SRGRAND_UNSIGNED. */
int srgrand_decode_soft8(srgrand_decoder *decoder, const int8_t *soft, size_t count, uint8_t *frame,
                         size_t capacity, srgrand_result *result);

/* Repairs frame_count frames of size bytes each, laid end to end, as are the masks and the results, both of
 * which may be null. Returns the number delivered. */
int srgrand_decode_batch(srgrand_decoder *decoder, uint8_t *frames, size_t size, size_t frame_count,
                         const uint8_t *masks, srgrand_result *results);

/* The same from count soft values a frame, into (count + 7) / 8 bytes a frame and capacity in all. */
int srgrand_decode_soft16_batch(srgrand_decoder *decoder, const int16_t *soft, size_t count,
                                size_t frame_count, uint8_t *frames, size_t capacity,
                                srgrand_result *results);

/* ---- A CRC in one call ----
 *
 * These need no code, workspace or set-up, only about 2 KB of stack on a microcontroller. Each returns an
 * srgrand_status or an error, and gives what a decoder would for that CRC and length, but for the steps. The
 * options and the result may be null.
 *
 * A frame has up to SRGRAND_MAX_CRC_FRAME_BYTES. Where the width is not whole bytes, the frame still fills
 * its bytes, unless SRGRAND_CRC_ANY_LENGTH says that the message does and the last byte is padded.
 *
 * The orders are those by weight and ORBGRAND. Any other order, its costs, confidence, llr_scale or a tier is
 * SRGRAND_ERR_OPTIONS. An even poly, which no standard has, is SRGRAND_ERR_CODE.
 */

/* Repairs a frame in place. The mask has the same size, or is null if any bit may be wrong. */
int srgrand_repair_crc(const srgrand_crc *crc, uint8_t *frame, size_t size, const uint8_t *mask,
                       const srgrand_options *options, srgrand_result *result);

/* The same from one soft value a position, as srgrand_decode_soft8 takes them. */
int srgrand_repair_crc_soft8(const srgrand_crc *crc, const int8_t *soft, size_t count, uint8_t *frame,
                             size_t capacity, const srgrand_options *options, srgrand_result *result);

/* ---- Copies and flags ----
 *
 * These make a mask, or better soft values, for the decoding calls. Each returns 0.
 *
 * 2 to 8 copies of a frame lie end to end; any other copy_count is SRGRAND_ERR_OPTIONS. A copy that is a
 * codeword, other than all zeros, is taken whole unless the combination is one too. With fewer than 8 checks
 * that is done only between two hard copies. The decoder may be null: then no copy is checked, a frame is
 * whole bytes, up to 4096 of them, and soft values are signed.
 */

/* Puts each bit to the vote, and masks the close ones. Each copy, the frame and the mask have size bytes.
 * A tie goes to the first copy that is not all zeros. */
int srgrand_combine(srgrand_decoder *decoder, const uint8_t *copies, size_t size, size_t copy_count,
                    uint8_t *frame, uint8_t *mask);

/* Adds up copies of count soft values each, on one scale, into count values in the decoder's convention.
 * A sum is clipped to 32767 either way, or under SRGRAND_UNSIGNED to 0 and 255. */
int srgrand_combine_soft16(srgrand_decoder *decoder, const int16_t *copies, size_t count, size_t copy_count,
                           int16_t *soft);

/* Writes the (bits + 7) / 8 bytes of a mask that covers each symbol, of 8 or 4 bits, whose flag is not zero.
 * There are count flags, one for each symbol in the order sent. If low_bit_first is not zero, as for
 * IEEE 802.15.4, a byte's low nibble was sent first. */
int srgrand_mask_from_flags(const uint8_t *flags, size_t count, size_t symbol_bits, int low_bit_first,
                            uint8_t *mask, size_t bits);

/* ---- Soft output ----
 *
 * Gives each bit's log-likelihood ratio in the light of the code, and the likeliest codewords with their
 * chances. It assumes that a codeword was sent, and so is no test for noise. It needs no srgrand_decoder.
 */

/* Zero is the default of every field. */
typedef struct srgrand_soft_output_options {
    uint64_t max_steps; /* a cap on the work for one frame, as in srgrand_options */
    /* Bits of log-likelihood ratio in one unit of soft value, times 2^24. The output is only as true as this.
     * By default soft values are in the units of the output, 1/256 bit. */
    uint32_t llr_scale;
    uint32_t flags; /* SRGRAND_LOW_BIT_FIRST, SRGRAND_POSITIVE_IS_ONE and SRGRAND_UNSIGNED */
    /* The codewords to weigh one by one, up to 2^20 and by default 1024, beside one for each message bit. The
     * rest are estimated together. With 2^(message bits) the output is exact. */
    uint32_t visits;
    uint32_t list_size;   /* the likeliest codewords to keep, up to 64 */
    uint64_t reserved[5]; /* must be zero */
} srgrand_soft_output_options;

typedef struct srgrand_soft_output_result {
    uint64_t steps;
    uint32_t listed;          /* the codewords in the list */
    uint32_t unlisted_chance; /* the estimated probability that none of them was sent, times 2^32 */
    uint64_t reserved;
} srgrand_soft_output_result;

/* Its memory is an array of these cells, which must not move. */
typedef struct srgrand_soft_output {
    uint64_t opaque;
} srgrand_soft_output;

/* Cells enough, as a constant. srgrand_soft_output_size gives the exact number of bytes. */
#define SRGRAND_SOFT_OUTPUT_CELLS(bits, list_size) (128 + (42 * (bits) + (list_size) * ((bits) / 8 + 7)) / 8)

int srgrand_soft_output_size(size_t bits, size_t list_size);

/* Sets up size bytes. The code must outlive them. The options are copied, and may be null. Returns 0. */
int srgrand_soft_output_init(srgrand_soft_output *output, size_t size, const uint64_t *code, size_t words,
                             const srgrand_soft_output_options *options);

/* Turns count soft values into as many ratios, in units of 1/256 bit, in the same order and with the same
 * meaning of the sign. The two may be one buffer, and the result may be null. Returns 0, or SRGRAND_CAPPED:
 * then the ratios are the channel's own, and nothing is listed. */
int srgrand_soft_output_decode(srgrand_soft_output *output, const int16_t *soft, size_t count,
                               int16_t *ratios, srgrand_soft_output_result *result);

/* Writes a codeword of the latest frame's list, where rank 0 is the likeliest, and returns its size, or 0
 * past the end of the list. The chance, which may be null, is the probability that it was sent, times 2^32.
 */
int srgrand_soft_output_codeword(srgrand_soft_output *output, size_t rank, uint8_t *frame, size_t capacity,
                                 uint32_t *chance);

/* ---- What the caller knows ---- */

/* Returns 0 to refuse a candidate, in which so many flips were guessed. It must not use the decoder, throw
 * or longjmp. */
typedef int srgrand_filter(void *context, const uint8_t *frame, size_t bits, size_t flips);

/* Has each codeword that the search meets, even a clean frame, pass a test, such as for a known address.
 * After a refusal the search goes on. Candidates may come out of order or twice. Null removes the test.
 * Returns 0. */
int srgrand_set_filter(srgrand_decoder *decoder, srgrand_filter *filter, void *context);

/* Accepts only repairs that give a field of up to 32 bits, highest at position start, one of count values.
 * A frame that arrives clean passes whatever it holds, but one that pins change is a repair. The values are
 * not copied, and may change between frames. Keep a long list ascending: it is then read through at most once
 * a frame, and otherwise for each candidate. A width of 0 removes the rule. Returns 0. */
int srgrand_require_field(srgrand_decoder *decoder, size_t start, size_t width, const uint32_t *values,
                          size_t count);

/* In the first size bytes of every frame, gives the bits that are set in mask their known values, and never
 * guesses them. Both are copied. A size of 0 removes the pins. Returns 0. */
int srgrand_pin(srgrand_decoder *decoder, const uint8_t *mask, const uint8_t *values, size_t size);

/* Overwrites the decoder's own code, made by srgrand_code_from_seed and shared with no other decoder, with a
 * fresh one drawn from a key and a frame counter. This is neither encryption nor authentication. Returns 0.
 */
int srgrand_rekey(srgrand_decoder *decoder, uint64_t *code, const uint8_t key[SRGRAND_KEY_BYTES],
                  uint64_t frame_counter);

/* ---- Receiving ----
 *
 * Finds, checks and repairs the frames in a stream of channel symbols, as a demodulator gives them. Push
 * symbols in pieces of any size, and take frames after each push; the pieces never change the result.
 */

enum srgrand_preset {
    SRGRAND_PRESET_AX25 = 1,       /* HDLC over NRZI, in frames of 17 to 330 bytes */
    SRGRAND_PRESET_AX25_G3RUH = 2, /* the same, scrambled */
    SRGRAND_PRESET_AIS = 3,
    SRGRAND_PRESET_POCSAG = 4,    /* a frame is one codeword of a batch */
    SRGRAND_PRESET_MODE_S = 5,    /* rows of 112 symbols, one for each preamble that you found */
    SRGRAND_PRESET_BLE = 6,       /* advertising on channel 37 */
    SRGRAND_PRESET_IEEE802154 = 7 /* bits after despreading; a frame begins with its length byte */
};

enum srgrand_framing {
    SRGRAND_FRAMING_FIXED = 0,
    SRGRAND_FRAMING_LENGTH_FIELD = 1,
    SRGRAND_FRAMING_HDLC = 2,
    SRGRAND_FRAMING_MODE_S = 3
};

enum srgrand_header {
    SRGRAND_HEADER_NONE = 0,
    SRGRAND_HEADER_AX25 = 1, /* two call signs of capitals, digits and spaces */
    SRGRAND_HEADER_AIS = 2   /* a message type that suits the length */
};

enum srgrand_protocol_flag {
    SRGRAND_PROTOCOL_LOW_BIT_FIRST = 1,          /* each byte is sent low bit first */
    SRGRAND_PROTOCOL_INVERTS_BITS = 2,           /* the XOR under line_taps is inverted, as in NRZI */
    SRGRAND_PROTOCOL_MANCHESTER = 4,             /* push chips: a 1 is sent as 1, 0 and a 0 as 0, 1 */
    SRGRAND_PROTOCOL_SYNC_IS_CODED = 8,          /* sync and preamble went through line_taps */
    SRGRAND_PROTOCOL_WHITENING_MIRRORED = 16,    /* each 8 bits of the sequence are reversed: the CC1101 */
    SRGRAND_PROTOCOL_LENGTH_LOW_BYTE_FIRST = 32, /* for a length field of two bytes */
    SRGRAND_PROTOCOL_EVEN_PARITY = 64,           /* one more bit follows the CRC */
    SRGRAND_PROTOCOL_HAS_FILLER = 128
};

/* A link, as data. Start from a preset or from zeros. Patterns have their last symbol lowest. */
typedef struct srgrand_protocol {
    uint64_t sync;         /* just before a frame, in either polarity */
    uint64_t preamble;     /* what usually comes before that; it helps, but is not required */
    uint64_t header_mask;  /* the fixed bits of the first 8 bytes, first byte highest */
    uint64_t header_value; /* a plausible header earns more guesses, and an odd one is not refused */
    uint64_t filler;       /* the fixed frame, of up to 64 bits, that is sent when there is nothing to say */
    /* 8 to 64, or 0 for HDLC. With 0 otherwise, a frame begins with the stream and after each flush, and
     * frames of one size also follow each other. */
    uint32_t sync_bits;
    uint32_t preamble_bits; /* 0 to 64 */
    uint32_t framing;       /* an srgrand_framing */
    uint32_t flags;         /* srgrand_protocol_flag values, ORed */
    /* A data bit is the XOR of the symbol t places back for each bit t, from 0 to 24, that is set here:
     * 3 for NRZI or differential coding, or a scrambler's polynomial. 0 means no line code. */
    uint32_t line_taps;
    uint32_t whitening_poly;  /* with its top term, such as 0x221 for PN9; 0 for none */
    uint32_t whitening_seed;  /* the first bits of the sequence, first lowest: 0x1FF for PN9 */
    uint32_t frame_bits;      /* for fixed frames, with the check */
    uint32_t frames_per_sync; /* for fixed frames, up to 64; 0 means 1 */
    uint32_t min_bytes;       /* for a length field and HDLC, with header and check */
    uint32_t max_bytes;       /* up to 2048; the receiver's memory grows with it */
    uint32_t length_offset;   /* the bytes before the length field */
    uint32_t length_mask;     /* its bits, in one byte or, above 0xFF, in two */
    int32_t length_add;       /* the frame's bytes less the field's value */
    uint32_t header;          /* an srgrand_header */
    uint32_t unchecked_bytes; /* at the start of a frame, which the CRC does not cover */
    uint32_t crc_width;       /* 4 to 32, and the rest as in srgrand_crc; 0 with a code's table */
    uint32_t crc_flags;
    uint32_t crc_poly;
    uint32_t crc_init;
    uint32_t crc_xor_out;
    uint32_t reserved0; /* these must be zero */
    uint64_t reserved1;
    uint64_t reserved2;
    uint64_t reserved3;
} srgrand_protocol;

/* Both return 0. Advertising has the address 0x8E89BED6 and the initial value 0x555555. */
int srgrand_protocol_preset(srgrand_protocol *protocol, int preset);
int srgrand_protocol_ble(srgrand_protocol *protocol, size_t channel, uint32_t access_address,
                         uint32_t crc_init);

enum srgrand_receiver_flag { SRGRAND_RECEIVER_NO_REPAIR = 1 };

/* Zero is the default of every field. */
typedef struct srgrand_receiver_options {
    uint64_t max_queries; /* for one candidate; by default 16384, but soft values seldom earn so many */
    uint64_t max_steps;   /* caps the work on one candidate; by default 131072 */
    /* The greatest estimated chance that a repair is wrong, times 2^32. By default it is 1 in 25, or 1 in 10
     * with 12 checks or fewer. Most repairs are far surer. */
    uint32_t max_error_chance;
    uint32_t flags;     /* srgrand_receiver_flag values, ORed */
    uint64_t reserved0; /* these must be zero */
    uint64_t reserved1;
    uint64_t reserved2;
} srgrand_receiver_options;

typedef struct srgrand_delivery {
    uint64_t position; /* the index in the stream of the first symbol after the sync pattern or flag */
    uint64_t steps;
    uint32_t bits;
    uint8_t status; /* SRGRAND_CLEAN or SRGRAND_CORRECTED */
    uint8_t flags;  /* none yet */
    uint16_t flips; /* of channel symbols */
    uint32_t error_chance;
    uint32_t index; /* its place among the frames that follow one sync pattern */
    uint64_t reserved;
} srgrand_delivery;

/* A receiver is its memory, an array of these cells, which must not move. */
typedef struct srgrand_receiver {
    uint64_t opaque;
} srgrand_receiver;

/* Returns the bytes that a receiver needs. The code is usually null: fixed frames may be checked with any
 * code's table in place of a CRC. A protocol that makes no sense gives SRGRAND_ERR_OPTIONS. */
int srgrand_receiver_size(const srgrand_protocol *protocol, const uint64_t *code, size_t words);

/* Makes a receiver in size bytes. The protocol and the options, which may be null, are copied, but a code is
 * not. Returns 0. */
int srgrand_receiver_init(srgrand_receiver *receiver, size_t size, const srgrand_protocol *protocol,
                          const uint64_t *code, size_t words, const srgrand_receiver_options *options);

/* Each takes symbols until a frame is ready, and returns how many it took. Take frames until there is none,
 * then push the rest. A negative soft value is a 1. Hard symbols are count positions from start. */
int srgrand_receiver_push_soft8(srgrand_receiver *receiver, const int8_t *soft, size_t count);
int srgrand_receiver_push_bits(srgrand_receiver *receiver, const uint8_t *bits, size_t start, size_t count);

/* Ends the stream or a burst, so that frames that were waiting on more symbols can be taken. Returns 0. */
int srgrand_receiver_flush(srgrand_receiver *receiver);

/* Writes the next frame, with its check, and returns its size, or 0 if none is ready. The delivery may be
 * null. A frame that does not fit is kept. */
int srgrand_receiver_take(srgrand_receiver *receiver, uint8_t *frame, size_t capacity,
                          srgrand_delivery *delivery);

/* ---- Product codes ----
 *
 * A frame is a square, sent row by row, whose every row and column is a codeword of one component code. The
 * message is its top left corner, row by row. The component is linear, has one length of up to 128 bits, and
 * has its message first, as those of srgrand_code_from_generator do; any other is SRGRAND_ERR_CODE.
 */

/* A product decoder is its memory, an array of these cells, which must not move. */
typedef struct srgrand_product {
    uint64_t opaque;
} srgrand_product;

/* Bytes enough for a component of so many bits, as a constant. srgrand_product_size gives the exact number.
 */
#define SRGRAND_PRODUCT_BYTES(bits) (896 + 40 * sizeof(void *) + 48 * (bits) + 33 * (bits) * (bits) / 8)

/* Zero is the default of every field. */
typedef struct srgrand_product_options {
    uint64_t max_steps;         /* the cap on a frame's work; by default there is none */
    uint16_t max_iterations;    /* up to 1000, each of all rows and all columns; the default is 16 */
    uint16_t false_accept_bits; /* deliver at most 1 frame of pure noise in 2^this; by default no limit */
    uint32_t line_queries;      /* patterns for each row or column, up to 2^20; 16, or 128 above 8 checks */
    uint64_t reserved;          /* must be zero */
} srgrand_product_options;

int srgrand_product_size(const uint64_t *code, size_t words);

/* Makes a decoder in size bytes. The code must outlive it. The options are copied, and may be null. Returns
 * 0.
 */
int srgrand_product_init(srgrand_product *product, size_t size, const uint64_t *code, size_t words,
                         const srgrand_product_options *options);

/* Each returns the number of bytes written. */
int srgrand_product_encode(srgrand_product *product, const uint8_t *message, size_t size, uint8_t *frame,
                           size_t capacity);
int srgrand_product_extract_message(srgrand_product *product, const uint8_t *frame, size_t size,
                                    uint8_t *message, size_t capacity);

/* Each decodes one soft value a position, at any scale, and returns an srgrand_status. Negative means 1. A
 * frame that does not become a codeword is SRGRAND_ABANDONED, and one that false_accept_bits refuses is
 * SRGRAND_DOUBTFUL. Where nothing is delivered, the frame gets the hard decisions. The result may be null. */
int srgrand_product_decode_soft16(srgrand_product *product, const int16_t *soft, size_t count, uint8_t *frame,
                                  size_t capacity, srgrand_result *result);
int srgrand_product_decode_soft8(srgrand_product *product, const int8_t *soft, size_t count, uint8_t *frame,
                                 size_t capacity, srgrand_result *result);

/* ---- The link ----
 *
 * The device's end of the serial protocol that `srgrand decode --port` speaks. The host sends the code and
 * the options, and the link makes the fastest decoder that its memory allows. It does no I/O of its own.
 */

/* A link is its memory, an array of these cells, which must not move. 16 KB suit a 128-bit code. */
typedef struct srgrand_link {
    uint64_t opaque;
} srgrand_link;

/* Zero is the default of every field. */
typedef struct srgrand_link_config {
    uint64_t query_limit; /* the largest budget that a host may set; by default there is no limit */
    uint32_t window;      /* bytes that the port holds while a frame is decoded: 256, the default, or more */
    uint32_t
        max_request; /* the longest request, 64 to 8204 bytes; the default, 1040, takes 512 soft values */
    char name[32];   /* what `srgrand device` shows, ending at a zero byte if it is shorter */
    uint64_t reserved[4]; /* must be zero */
} srgrand_link_config;

/* Makes a link in size bytes. The config is copied, and may be null. Returns 0. */
int srgrand_link_init(srgrand_link *link, size_t size, const srgrand_link_config *config);

/* Lets the power-up requests start a receiver, as those of a board profile with a protocol do. Only a program
 * that calls this links the receiver's code. Returns 0. */
int srgrand_link_allow_receiver(srgrand_link *link);

/* Carries out stored requests, as they would come on the wire, without replying: a code and options to start
 * with, or stream mode. Returns 0, or SRGRAND_ERR_OPTIONS at the first that is refused; those before stand.
 */
int srgrand_link_power_up(srgrand_link *link, const uint8_t *requests, size_t size);

/* Takes received bytes up to the end of one request, and answers it. Returns the number taken. Send the
 * reply, then call again with the rest. */
int srgrand_link_receive(srgrand_link *link, const uint8_t *input, size_t size);

/* Points to the reply, which the next srgrand_link_receive replaces. Returns its size, or 0 if there is none.
 */
int srgrand_link_reply(const srgrand_link *link, const uint8_t **reply);

#ifdef __cplusplus
}
#endif

#endif
