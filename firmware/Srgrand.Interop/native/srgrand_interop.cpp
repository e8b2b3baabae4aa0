// The native half of Srgrand.Interop: NativeCore.cs, carried out by the portable C.
// SPDX-License-Identifier: MIT
//
// nanoCLR moves arrays when it compacts its heap, but never during a call that allocates nothing. So an
// array's address holds until the call returns, and only a block, which is pinned, is used beyond that.

#include <nanoCLR_Interop.h>
#include <nanoCLR_Runtime.h>
#include <srgrand.h>
#include <string.h>

// The name keeps ours apart from those of the runtime and the chip's SDK.
namespace srgrand_interop {

// A 32-bit nanoCLR aligns an array to 4 bytes, even one of 64-bit words, and the library needs 8.
const size_t word_bytes = sizeof(uint64_t);

// An array argument. A null one is empty.
struct Array {
    uint8_t *bytes;
    size_t count;
    size_t size;

    Array(CLR_RT_StackFrame &call, int index) {
        CLR_RT_HeapBlock_Array *array = call.ArgN(index).DereferenceArray();
        bytes = array ? array->GetFirstElement() : nullptr;
        count = array ? array->m_numOfElements : 0;
        size = array ? count * array->m_sizeOfElement : 0;
    }
};

// The aligned part of a block, which is always the first argument.
struct Block {
    uint64_t *words;
    size_t size;

    explicit Block(CLR_RT_StackFrame &call) {
        Array array(call, 0);
        size_t padding = (0 - reinterpret_cast<uintptr_t>(array.bytes)) % word_bytes;
        words = reinterpret_cast<uint64_t *>(array.bytes + padding);
        size = array.size - padding;
    }

    // A decoder's or receiver's block holds the length of its table, the table, and then the workspace.
    uint64_t *table() const {
        return words + 1;
    }

    srgrand_decoder *decoder() const {
        return reinterpret_cast<srgrand_decoder *>(table() + words[0]);
    }

    srgrand_receiver *receiver() const {
        return reinterpret_cast<srgrand_receiver *>(table() + words[0]);
    }

    // Returns the bytes that are left for the workspace, or an error.
    int take_table(const Array &from) const {
        if (size < word_bytes + from.size) {
            return SRGRAND_ERR_SPACE;
        }

        words[0] = from.count;
        memcpy(table(), from.bytes, from.size);
        return size - word_bytes - from.size;
    }

    srgrand_link *link() const {
        return reinterpret_cast<srgrand_link *>(words);
    }
};

// The collector still frees a pinned array once nothing refers to it.
void pin_block(CLR_RT_StackFrame &call) {
    call.ArgN(0).DereferenceArray()->Pin();
}

uint32_t number(CLR_RT_StackFrame &call, int index) {
    return call.ArgN(index).NumericByRef().u4;
}

uint64_t long_number(CLR_RT_StackFrame &call, int index) {
    return call.ArgN(index).NumericByRef().u8;
}

// The managed side has checked its caller's arguments, so an error here is a fault of ours: it throws.
HRESULT check(int result) {
    return result < 0 ? CLR_E_INVALID_OPERATION : S_OK;
}

HRESULT answer(CLR_RT_StackFrame &call, int result) {
    call.SetResult_I4(result);
    return check(result);
}

HRESULT Version(CLR_RT_StackFrame &call) {
    return answer(call, srgrand_version());
}

// ---- Decoders ----

// The options as the link tags them.
enum Tag {
    tag_order = 1,
    tag_flags,
    tag_max_queries,
    tag_max_steps,
    tag_max_weight,
    tag_query_rate,
    tag_max_mask_size,
    tag_mask_size,
    tag_mask_threshold,
    tag_burst_cost,
    tag_flip_cost,
    tag_llr_scale,
    tag_max_error_chance,
    tag_class_costs,
    tag_class_thresholds_low,
    tag_class_thresholds_high,
    tag_workspace,
    tag_count
};

srgrand_options read_options(const Array &tagged) {
    uint64_t value[tag_count] = {};
    memcpy(value, tagged.bytes, tagged.size < sizeof value ? tagged.size : sizeof value);

    srgrand_options options = {};
    options.order = static_cast<uint32_t>(value[tag_order]);
    options.flags = static_cast<uint32_t>(value[tag_flags]);
    options.max_queries = value[tag_max_queries];
    options.max_steps = value[tag_max_steps];
    options.max_weight = static_cast<uint32_t>(value[tag_max_weight]);
    options.query_rate = static_cast<uint32_t>(value[tag_query_rate]);
    options.max_mask_size = static_cast<uint32_t>(value[tag_max_mask_size]);
    options.mask_size = static_cast<uint32_t>(value[tag_mask_size]);
    options.mask_threshold = static_cast<uint32_t>(value[tag_mask_threshold]);
    options.burst_cost = static_cast<uint32_t>(value[tag_burst_cost]);
    options.flip_cost = static_cast<uint32_t>(value[tag_flip_cost]);
    options.llr_scale = static_cast<uint32_t>(value[tag_llr_scale]);
    options.max_error_chance = static_cast<uint32_t>(value[tag_max_error_chance]);
    options.tier = static_cast<uint32_t>(value[tag_workspace]);

    // Every nanoFramework target is little-endian, so these words already have the arrays' layout.
    memcpy(options.class_costs, &value[tag_class_costs], sizeof options.class_costs);
    memcpy(options.class_thresholds, &value[tag_class_thresholds_low], sizeof options.class_thresholds);
    return options;
}

HRESULT DecoderBytes(CLR_RT_StackFrame &call) {
    int workspace = srgrand_workspace_size(number(call, 1), number(call, 2), number(call, 3));
    int before = (2 + number(call, 0)) * word_bytes;
    return answer(call, workspace < 0 ? workspace : before + workspace);
}

HRESULT StartDecoder(CLR_RT_StackFrame &call) {
    Block block(call);
    Array table(call, 1);
    alignas(word_bytes) srgrand_options options = read_options(Array(call, 2));
    int room = block.take_table(table);
    pin_block(call);
    return check(room < 0 ? room
                          : srgrand_init_full(block.decoder(), room, block.table(), table.count, &options));
}

int decode_frame(CLR_RT_StackFrame &call, srgrand_decoder *decoder, srgrand_result *result) {
    size_t bits = number(call, 1), size = (bits + 7) / 8;
    Array frame(call, 2), mask(call, 3), soft(call, 4);
    if (frame.size < size || (mask.bytes && mask.size < size) || (soft.bytes && soft.count < bits)) {
        return SRGRAND_ERR_LENGTH;
    }

    if (soft.bytes) {
        const int16_t *values = reinterpret_cast<const int16_t *>(soft.bytes);
        return srgrand_decode_soft16(decoder, values, bits, frame.bytes, size, result);
    }

    return mask.bytes ? srgrand_decode_masked(decoder, frame.bytes, size, mask.bytes, result)
                      : srgrand_decode(decoder, frame.bytes, size, result);
}

void report(const srgrand_result &result, const Array &outcome) {
    uint64_t figures[] = {result.queries, result.steps, result.flips, result.flags, result.error_chance};
    memcpy(outcome.bytes, figures, outcome.size < sizeof figures ? outcome.size : sizeof figures);
}

// The field's start, width and values are three arguments, from this index on.
int require_field(CLR_RT_StackFrame &call, srgrand_decoder *decoder, int index) {
    Array allowed(call, index + 2);
    return srgrand_require_field(decoder, number(call, index), number(call, index + 1),
                                 reinterpret_cast<const uint32_t *>(allowed.bytes), allowed.count);
}

HRESULT Decode(CLR_RT_StackFrame &call) {
    srgrand_decoder *decoder = Block(call).decoder();
    Array outcome(call, 8);
    int error = require_field(call, decoder, 5);
    alignas(word_bytes) srgrand_result result = {};
    int status = error < 0 ? error : decode_frame(call, decoder, &result);
    report(result, outcome);
    return answer(call, status);
}

HRESULT StepBound(CLR_RT_StackFrame &call) {
    srgrand_decoder *decoder = Block(call).decoder();
    alignas(word_bytes) uint64_t steps = 0;
    int error = require_field(call, decoder, 1);
    error = error < 0 ? error : srgrand_step_bound(decoder, &steps);
    call.SetResult_U8(steps);
    return check(error);
}

HRESULT CodeDistance(CLR_RT_StackFrame &call) {
    Block block(call);
    Array table(call, 1);
    int room = block.take_table(table);
    return answer(call,
                  room < 0 ? room : srgrand_code_distance(block.table(), table.count, long_number(call, 2)));
}

typedef int Conversion(srgrand_decoder *, const uint8_t *, size_t, uint8_t *, size_t);

HRESULT convert(CLR_RT_StackFrame &call, Conversion *conversion) {
    Array from(call, 1), to(call, 3);
    size_t size = number(call, 2);
    return check(from.size < size ? SRGRAND_ERR_LENGTH
                                  : conversion(Block(call).decoder(), from.bytes, size, to.bytes, to.size));
}

HRESULT Encode(CLR_RT_StackFrame &call) {
    return convert(call, srgrand_encode);
}

HRESULT ExtractMessage(CLR_RT_StackFrame &call) {
    return convert(call, srgrand_extract_message);
}

HRESULT Pin(CLR_RT_StackFrame &call) {
    Array mask(call, 1), values(call, 2);
    return check(mask.size != values.size
                     ? SRGRAND_ERR_LENGTH
                     : srgrand_pin(Block(call).decoder(), mask.bytes, values.bytes, mask.size));
}

HRESULT Rekey(CLR_RT_StackFrame &call) {
    Block block(call);
    Array key(call, 1);
    return check(key.size != SRGRAND_KEY_BYTES
                     ? SRGRAND_ERR_LENGTH
                     : srgrand_rekey(block.decoder(), block.table(), key.bytes, long_number(call, 2)));
}

HRESULT RepairCrc(CLR_RT_StackFrame &call) {
    uint64_t value[7];
    Array fields(call, 0), frame(call, 2), mask(call, 4);
    size_t size = number(call, 3);
    if (fields.size != sizeof value || frame.size < size || (mask.bytes && mask.size < size)) {
        return check(SRGRAND_ERR_LENGTH);
    }

    memcpy(value, fields.bytes, sizeof value);
    alignas(word_bytes) srgrand_crc crc = {static_cast<uint32_t>(value[0]), static_cast<uint32_t>(value[1]),
                                           value[2], value[3], value[4]};
    alignas(word_bytes) srgrand_options options = read_options(Array(call, 1));
    options.protected_start = static_cast<uint32_t>(value[5]);
    options.protected_bits = static_cast<uint32_t>(value[6]);
    alignas(word_bytes) srgrand_result result = {};
    int status = srgrand_repair_crc(&crc, frame.bytes, size, mask.bytes, &options, &result);
    report(result, Array(call, 5));
    return answer(call, status);
}

// ---- The link ----

// No less than a link takes for itself: its state, a request as it is on the wire, and a reply.
size_t most_overhead(size_t max_request) {
    return 2048 + 128 * sizeof(void *) + max_request + max_request / 64;
}

// The least size that makes a link is the one that leaves it no memory for a code.
size_t exact_overhead(srgrand_link *link, const srgrand_link_config *config) {
    size_t too_few = 0, enough = most_overhead(config->max_request);
    while (enough - too_few > 1) {
        size_t middle = (too_few + enough) / 2;
        (srgrand_link_init(link, middle, config) == 0 ? enough : too_few) = middle;
    }

    return enough;
}

HRESULT LinkBytes(CLR_RT_StackFrame &call) {
    return answer(call, word_bytes + most_overhead(number(call, 1)) + number(call, 0));
}

HRESULT StartLink(CLR_RT_StackFrame &call) {
    Block block(call);
    size_t memory = number(call, 1);
    Array name(call, 5), power_up(call, 6);
    alignas(word_bytes) srgrand_link_config config = {};
    config.max_request = number(call, 2);
    config.window = number(call, 3);
    config.query_limit = long_number(call, 4);
    memcpy(config.name, name.bytes, name.size < sizeof config.name ? name.size : sizeof config.name);
    if (block.size < most_overhead(config.max_request) + memory) {
        return check(SRGRAND_ERR_SPACE);
    }

    // Giving it exactly the memory that was asked for makes it report what the interpreter does.
    pin_block(call);
    size_t size = exact_overhead(block.link(), &config) + memory;
    call.SetResult_Boolean(srgrand_link_init(block.link(), size, &config) == 0 &&
                           srgrand_link_allow_receiver(block.link()) == 0 &&
                           srgrand_link_power_up(block.link(), power_up.bytes, power_up.size) == 0);
    return S_OK;
}

HRESULT Receive(CLR_RT_StackFrame &call) {
    srgrand_link *link = Block(call).link();
    Array input(call, 1), output(call, 4);
    size_t start = number(call, 2), end = number(call, 3);
    if (start > end || end > input.size) {
        return check(SRGRAND_ERR_LENGTH);
    }

    const uint8_t *reply = nullptr;
    int taken = srgrand_link_receive(link, input.bytes + start, end - start);
    int length = taken < 0 ? taken : srgrand_link_reply(link, &reply);
    if (length < 0 || static_cast<size_t>(length) > output.size) {
        return check(SRGRAND_ERR_SPACE);
    }

    memcpy(output.bytes, reply, length);
    return answer(call, (length << 16) + start + taken);
}

// ---- Receivers ----

const size_t first_receiver_tag = 3, receiver_tags = 33;

// In the order of their tags on the link.
void read_fields(const Array &tagged, srgrand_receiver_options &options, srgrand_protocol &protocol) {
    uint64_t value[receiver_tags] = {};
    memcpy(value, tagged.bytes, tagged.size < sizeof value ? tagged.size : sizeof value);

    const uint64_t *next = value + first_receiver_tag;
    options.flags = *next++;
    options.max_error_chance = *next++;
    options.max_queries = *next++;
    options.max_steps = *next++;
    protocol.sync = *next++;
    protocol.preamble = *next++;
    protocol.header_mask = *next++;
    protocol.header_value = *next++;
    protocol.filler = *next++;
    protocol.sync_bits = *next++;
    protocol.preamble_bits = *next++;
    protocol.framing = *next++;
    protocol.flags = *next++;
    protocol.line_taps = *next++;
    protocol.whitening_poly = *next++;
    protocol.whitening_seed = *next++;
    protocol.frame_bits = *next++;
    protocol.frames_per_sync = *next++;
    protocol.min_bytes = *next++;
    protocol.max_bytes = *next++;
    protocol.length_offset = *next++;
    protocol.length_mask = *next++;
    protocol.length_add = *next++;
    protocol.header = *next++;
    protocol.unchecked_bytes = *next++;
    protocol.crc_width = *next++;
    protocol.crc_flags = *next++;
    protocol.crc_poly = *next++;
    protocol.crc_init = *next++;
    protocol.crc_xor_out = *next++;
}

HRESULT StartReceiver(CLR_RT_StackFrame &call) {
    Block block(call);
    Array table(call, 1);
    alignas(word_bytes) srgrand_receiver_options options = {};
    alignas(word_bytes) srgrand_protocol protocol = {};
    read_fields(Array(call, 2), options, protocol);
    const uint64_t *code = table.count != 0 ? block.table() : nullptr;
    int room = block.take_table(table);
    int needed = room < 0 ? room : srgrand_receiver_size(&protocol, code, table.count);
    int error = needed < 0 ? needed : 0;
    if (error == 0 && room >= needed) {
        pin_block(call);
        error = srgrand_receiver_init(block.receiver(), room, &protocol, code, table.count, &options);
    }

    return answer(call, error < 0 ? error : static_cast<int>(2 * word_bytes + table.size) + needed);
}

HRESULT Push(CLR_RT_StackFrame &call) {
    srgrand_receiver *receiver = Block(call).receiver();
    Array symbols(call, 1);
    size_t start = number(call, 2), end = number(call, 3);
    bool are_bits = call.ArgN(4).NumericByRef().u1 != 0;
    if (start > end || (are_bits ? (end + 7) / 8 : end) > symbols.size) {
        return check(SRGRAND_ERR_LENGTH);
    }

    const int8_t *soft = reinterpret_cast<const int8_t *>(symbols.bytes);
    int taken = are_bits ? srgrand_receiver_push_bits(receiver, symbols.bytes, start, end - start)
                         : srgrand_receiver_push_soft8(receiver, soft + start, end - start);
    return answer(call, taken < 0 ? taken : static_cast<int>(start) + taken);
}

HRESULT Flush(CLR_RT_StackFrame &call) {
    return check(srgrand_receiver_flush(Block(call).receiver()));
}

HRESULT Take(CLR_RT_StackFrame &call) {
    Array frame(call, 1), outcome(call, 2);
    alignas(word_bytes) srgrand_delivery got = {};
    int size = srgrand_receiver_take(Block(call).receiver(), frame.bytes, frame.size, &got);
    if (size > 0) {
        uint64_t figures[] = {got.position, got.steps,        got.bits, got.status,
                              got.flips,    got.error_chance, got.index};
        memcpy(outcome.bytes, figures, outcome.size < sizeof figures ? outcome.size : sizeof figures);
    }

    return answer(call, size);
}

const CLR_RT_MethodHandler methods[] = {
    Version,       DecoderBytes, StartDecoder, Decode,    Encode,    ExtractMessage,
    Pin,           Rekey,        LinkBytes,    StartLink, Receive,   RepairCrc,
    StartReceiver, Push,         Flush,        Take,      StepBound, CodeDistance,
};

} // namespace srgrand_interop

// An assembly with no extern method has a checksum of zero.
extern const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_Srgrand_Interop = {
    "Srgrand.Interop", 0x00000000, srgrand_interop::methods, {1, 0, 0, 0}};
