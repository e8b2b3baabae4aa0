// srgrand: a decoder for any block code of up to 4096 bits and 64 checks, CRCs included.
// SPDX-License-Identifier: MIT
//
// Generated from the C# in shared/ and native-aot/Library/. Do not edit: change the C#, and run
//     dotnet run --project host/Srgrand.Translator
//
// srgrand.h is the manual. This file has the constants, the types, the functions of each C# file under its path, and
// last the functions of srgrand.h, which are the place to start reading. Type_Name is the member Name of Type, and
// `self` is the struct that it works on.
//
// It is C99, and compiles as C++ too. It has no writable data, and of the C library it needs only memcpy, memmove
// and memset.

#include <limits.h>

#if INT_MAX != 2147483647
#error "srgrand needs a 32-bit int, which compilers for 8-bit and 16-bit processors such as the AVR do not have."
#endif

#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ != __ORDER_LITTLE_ENDIAN__
#error "srgrand needs a little-endian processor."
#endif

#include "srgrand.h"

#include <stdbool.h>
#include <string.h>

// C leaves these to the compiler. An array's size is negative if it chooses otherwise.
typedef char right_shift_keeps_the_sign[(-2 >> 1) == -1 ? 1 : -1];
typedef char conversion_to_int_wraps[(int)UINT_MAX == -1 ? 1 : -1];
typedef char size_t_holds_a_pointer[sizeof(size_t) == sizeof(void *) ? 1 : -1];

// The caller's workspace is carved into structs and buffers, and some buffers serve as more than one type. With a
// compiler that lacks GCC's attributes, turn type-based alias analysis off.
#if defined(__GNUC__) || defined(__clang__)
#define MAY_ALIAS __attribute__((__may_alias__))
#define NOINLINE __attribute__((__noinline__))
#else
#define MAY_ALIAS
#define NOINLINE
#endif

// Whether the processor counts a word's leading zeros in one instruction, and that count for a word that is not zero.
#if defined(__GNUC__) && (defined(__ARM_FEATURE_CLZ) || defined(__riscv_zbb) || defined(__XTENSA__) || \
                          defined(__x86_64__) || defined(__i386__))
#define HAS_BIT_SCAN() true
#define LEADING_ZEROS(bits) __builtin_clz(bits)
#else
#define HAS_BIT_SCAN() false
#define LEADING_ZEROS(bits) 0
#endif

// The same for a word that may be zero, where the count is 32. Thumb's clz gives that, but gcc would add a test.
#if defined(__GNUC__) && defined(__thumb2__)
#define COUNTS_ZEROS_OF_ANY() true
#define LEADING_ZEROS_OF_ANY(bits) thumb_leading_zeros(bits)
static inline int thumb_leading_zeros(uint32_t bits) {
    int zeros;
    __asm__("clz %0, %1" : "=r"(zeros) : "r"(bits));
    return zeros;
}
#else
#define COUNTS_ZEROS_OF_ANY() false
#define LEADING_ZEROS_OF_ANY(bits) 0
#endif

// Whether to keep the loops that save time and cost flash, which -Os and -Oz leave out.
#if defined(__OPTIMIZE_SIZE__)
#define PREFERS_SPEED() false
#else
#define PREFERS_SPEED() true
#endif

// Left shifts of signed numbers that may be negative or reach the sign bit, which << leaves undefined. As in every
// shift here, only the low bits of the count matter.
#define SHL(value, count) ((int)((uint32_t)(value) << ((count) & 31)))
#define SHL64(value, count) ((int64_t)((uint64_t)(value) << ((count) & 63)))

// The address of pointer[count], where the pointer may be null or the element outside its buffer.
#define ADDRESS_AT(pointer, count) ((size_t)(pointer) + (size_t)(count) * sizeof *(pointer))

// ==== Constants ======================================================================================================

#define Counting_Saturated UINT64_MAX

#define FixedPoint_One (1 << 16)

// A soft value's magnitude above its position, in one int. Sorting the keys puts the weakest position first, and
// settles ties by position.

#define SoftKey_PositionBits 12
#define SoftKey_PositionMask ((1 << SoftKey_PositionBits) - 1)
#define SoftKey_MaxMagnitude 32768

// How much memory a decoder spends on speed. It changes no result, except under a cap on steps.

// No tables, and no room to estimate confidence.
#define Tier_Smallest 0
// Syndrome tables by nibble, and the column index.
#define Tier_Compact 1
// Syndrome tables by byte, and the column index.
#define Tier_Fast 2
// The pair index too, for codes of up to 256 bits.
#define Tier_Fastest 3

// Entries past the end of a list of positions that the kernels may touch.
#define PortableKernels_ListSlack 0
// So many of the weakest keys are found with PortableKernels_LeastKeyFrom, and not in a heap.
#define PortableKernels_ScannedRanks 0
// Where the patterns start in the scratch of PortableKernels_Reduce, after the columns.
#define PortableKernels_PatternsAt 32
// The most patterns of a basis that it need keep.
#define PortableKernels_LargestBasis 10

#define BucketSort_MostKeys 255
#define BucketSort_MostWanted 32
#define BucketSort_Buckets 64
// Ends a bucket's chain of keys.
#define BucketSort_End BucketSort_MostKeys

#define CKernels_ReduceScratch (PortableKernels_LargestBasis + 2 * CKernels_PivotsAt)
// One for each bit of a column. A column with no bit left has the slot after these, which stays empty.
#define CKernels_Slots 32
// The slots' pivots follow their patterns.
#define CKernels_PivotsAt (CKernels_Slots + 1)
// Stands for the pattern of an empty slot. No pattern has this bit, so adding one tests the slot too.
#define CKernels_Vacant 0x80000000u

#define ChaCha20_StateSize 32
#define ChaCha20_KeyBytes 32
#define ChaCha20_OutputAt 16
#define ChaCha20_KeyAt 4

#define CodeTable_MaxLength 4096
#define CodeTable_MaxChecks 64
#define CodeTable_MaxSymbolBits 8
// "SRGC", then the version.
#define CodeTable_Signature 0x5352474300000001ull
#define CodeTable_ShapeAt 1
#define CodeTable_EvenWeightAt 2
#define CodeTable_ColumnsAt 3
// Its default budget is lowered to bound false accepts.
#define CodeTable_IsCrc 1
// Frames may lack whole bytes at the front, and each length has its own offset.
#define CodeTable_Varying 2
// The systematic form is that of u, and the codeword is u*F^(x)m.
#define CodeTable_Polar 4
// The table ends with a generator matrix and its inverse, which replace the systematic encoder.
#define CodeTable_OwnGenerator 8
#define CodeTable_KnownFlags (CodeTable_IsCrc | CodeTable_Varying | CodeTable_Polar | CodeTable_OwnGenerator)

#define ColumnSource_MaxChecks CodeTable_MaxChecks
// Starts a walk through the matches, and ends it.
#define ColumnSource_NoMatch HashChains_End

// "SRGT", then the version.
#define ConstantTables_Signature 0x5352475400000001ull
#define ConstantTables_ChecksumAt 1
// A byte each for the tier, the longest chain and the kind of patterns; then the words in all.
#define ConstantTables_ShapeAt 2
// The span of PairHash, and above it the seed.
#define ConstantTables_PairHashAt 3
#define ConstantTables_HeaderWords 4
// The column index is that of this tier, whatever the syndrome tables are.
#define ConstantTables_IndexTier Tier_Fast
#define ConstantTables_NoPatterns 0
// The first flip of the first pattern, for every syndrome.
#define ConstantTables_EveryPattern 1
// The first flip of the first pair, for the syndromes of two flips.
#define ConstantTables_PairPatterns 2
#define ConstantTables_MostChecksForEveryPattern 12

#define CrcCode_ReflectIn 1
#define CrcCode_ReflectOut 2
// The CRC's bytes are not in the usual order, which is low byte first for a reflected one.
#define CrcCode_SwapBytes 4
// The length is the longest of frames whose messages are whole bytes.
#define CrcCode_VaryingLength 8

#define CrcColumns_MaxBytes 4096
#define CrcColumns_MaxLength (8 * CrcColumns_MaxBytes)

// Longer chains would make a lookup unbounded, so such a code is searched without the table.
#define HashChains_LongestChain 16
// Ends a chain. No entry has this number, and its own next is the end again.
#define HashChains_End 0
#define HashChains_Multiplier 0x9E3779B1u

// Any n - k + 1 columns are dependent, so no set is larger, and its last column is not kept.
#define MinimumWeight_ScratchSize CodeTable_MaxChecks
#define MinimumWeight_DefaultSteps ((uint64_t)(1 << 24))

#define PairHash_Quarter 32

#define PairIndex_MaxLength 256

#define ShiftRegister_Nibbles 16

// With fewer checks, more than one noisy copy in 256 is clean by chance.
#define CleanCopy_FewestTrustedChecks 8

// What the receiver said about the reliability of a frame's bits.
typedef int Evidence;
enum {
    Evidence_None = 0,
    Evidence_Mask = 1,
    Evidence_Soft = 2
};

#define HardCopies_Fewest 2
#define HardCopies_Most 8
// The default budget of a 24-bit CRC reaches nearly every pattern of three flips in a mask of this size.
#define HardCopies_RoomyMask 48

#define ListRule_NoKey SoftReader_NoKey
// Below every key.
#define ListRule_Start (-1)

#define SoftCopies_Strongest 32767
#define SoftCopies_StrongestUnsigned 255

#define SoftFormat_Plain 0
// Soft values, and bursts, run from each byte's low bit to its high bit.
#define SoftFormat_LowBitFirst 2
#define SoftFormat_PositiveIsOne 4
// Soft values run from 0, a certain 0, to 255, a certain 1.
#define SoftFormat_Unsigned 8
#define SoftFormat_AllFlags (SoftFormat_LowBitFirst | SoftFormat_PositiveIsOne | SoftFormat_Unsigned)

#define SoftReader_PositionBits 15
#define SoftReader_PositionMask ((1 << SoftReader_PositionBits) - 1)
// Above every key.
#define SoftReader_NoKey INT_MAX
// The most that a magnitude can take, in passes.
#define SoftReader_MagnitudeBits 16
#define SoftReader_HighestUnsigned 255

// What each match of a lookup is charged, but for the first.
#define Completion_MatchSteps 2
// What Completion_NextIndex returns if the work cap ends it.
#define Completion_CappedIndex (-1)
#define Completion_NoPair INT_MAX

// Counts stop growing here, so no budget may be larger.
#define CostCensus_MostPatterns (1 << 29)

#define CostWalk_MaxFlips 12

// Free columns past this many are counted but not kept.
#define Elimination_MaxFree 64

// What a lookup in an index counts for, where comparing one column is one step.
#define Meter_LookupSteps 4

// A syndrome has at most 64 bits, so if any pattern explains it, one of at most 64 flips does.
#define Patterns_MaxFlips 64

#define Problem_NoCostLimit INT_MAX

#define RequiredField_MaxWidth 32
// Four values are scanned in a step, and a short list fits in the steps that every veto pays.
#define RequiredField_ValuesPerStepShift 2
#define RequiredField_ShortestChargedList 8

// How a search, or part of one, ended. Whether a find lies within the budget is checked afterwards.
typedef int SearchEnd;
enum {
    SearchEnd_NotFound = 0,
    SearchEnd_Found = 1,
    // The meter refused the work that was still needed.
    SearchEnd_Capped = 2
};

#define SolutionWalk_LargestNullity 30

// A way to search one weight. Every one gives the same answer, and tests force each in turn.
typedef int Strategy;
enum {
    Strategy_Cheapest = 0,
    Strategy_Scan = 1,
    Strategy_LookUpLast = 2,
    Strategy_LookUpLastTwo = 3,
    Strategy_Eliminate = 4
};

// Pays for the calls, for halving a list of any length, and for the search to take up its lookup again.
#define Veto_BaseSteps 8

#define Estimator_LeastVisits 128
#define Estimator_ShortCode 64
#define Estimator_LeastVisitsOfShortCode 2048
#define Estimator_MostExtraVisits (1 << 17)
#define Estimator_RoundWidening (3 * FixedPoint_One / 2)
// Odds against the repair are in units of 2^-32.
#define Estimator_OddsBits 32

// Past this a position is simply certain, and 64 such costs still add up within an int.
#define FlipCosts_Greatest (120 * FixedPoint_One)
#define FlipCosts_UnmaskedExtra (10 * FixedPoint_One)
// The odds that an estimated scale is too low are taken as 1 in 64.
#define FlipCosts_WrongScaleCost (6 * FixedPoint_One)

// Past this cost a bit is simply certain, and all the flips of a codeword add up within an int.
#define InformationSet_GreatestCost (120 * FixedPoint_One)
#define InformationSet_CostShift 4

// What is this much dearer than the likeliest term may count as nothing.
#define Likelihoods_Range (36 * FixedPoint_One)
// Twice the most visits, at 2^42 each, fit a word.
#define Likelihoods_Greatest (42 * FixedPoint_One)

// Setting up and finishing one bit takes several logarithms and powers.
#define SoftOutput_StepsPerBit (8 + VisitPlan_StepsPerBit)

// The cost of what cannot happen.
#define Tails_Impossible (16000 * FixedPoint_One)

// Every subset of a pattern is visited too, so none has more flips than this.
#define VisitPlan_MaxFlips 20
#define VisitPlan_MaxVisits (1 << VisitPlan_MaxFlips)
// The most steps that VisitPlan_Make takes for one free bit.
#define VisitPlan_StepsPerBit 8
#define VisitPlan_Totals 48

#define BurstOrder_DefaultBurstCost 3
#define BurstOrder_DefaultFlipCost 1

#define Classes_MaxCount 8

#define GradedOrder_DefaultMaskedCost 1
#define GradedOrder_DefaultUnmaskedCost 3

// With fewer positions the median is the weakest, and no line can be fitted.
#define OrbgrandOrder_FewestFitted 3

// Once a sum passes the end of the list, most flips have few places to go, and the runs of pairs are short. Each
// run then pays this for moving the other flips.
#define RankSumSearch_CrowdedRunSteps 3

#define LeastSumSolver_GreatestSum (Patterns_MaxFlips * SoftKey_MaxMagnitude)
// A flip's cost is its magnitude above a count of 1, so that of two equal sums the lighter costs less.
#define LeastSumSolver_WeightBits 7
#define LeastSumSolver_WeightMask ((1 << LeastSumSolver_WeightBits) - 1)

// The steps of the first try, which are these and a part of the budget.
#define SgrandOrder_LeastPatience 256
#define SgrandOrder_MostExtraPatience (1 << 14)

// Takes the place of a count that the work cap has ended.
#define SumCensus_Capped 0ull
#define SumCensus_Levels 64
#define SumCensus_LevelsInAStep 2
// What a position takes apart from its levels, and what it may take more where there is a largest weight.
#define SumCensus_PositionSteps 2
#define SumCensus_BinomialSteps 4
// An entry holds an exponent above a mantissa. A large one has the mantissa's top bit, and a huge one passes 2^64.
#define SumCensus_MantissaBits 25
#define SumCensus_Large ((uint32_t)(1 << SumCensus_MantissaBits))
#define SumCensus_Huge ((65 - SumCensus_MantissaBits) * SumCensus_Large)
// The halvings of the greatest sum, a count before them, and the count of the find.
#define SumCensus_MostCounts 24

// A list with more positions than the checks and this many is never walked.
#define LeanSearch_SpareColumns 30
// From this weight on, guessing a long list costs more than asking whether it has any solution.
#define LeanSearch_TestedWeight 4

// The syndrome takes the place after the last column.
#define ShortList_MaxCount (PortableKernels_PatternsAt - 1)
#define ShortList_LargestWalk PortableKernels_LargestBasis

// Up to this weight, a query number times weight! is below 2^31.
#define ShortRanks_HeaviestInWord 6

// A list this close to n - k in length has a handful of solutions at most, unless its columns are degenerate.
#define WeightSearch_SmallNullity 4
// The longest walk that a test can force.
#define WeightSearch_LargestForcedWalk (1 << 16)

// The order in which patterns are guessed. The numbers are part of the C ABI and the link protocol.
typedef int Order;
enum {
    Order_Srgrand = 0,
    Order_Grand = 1,
    Order_Orbgrand = 2,
    Order_Orbgrand1 = 3,
    Order_Graded = 4,
    Order_Burst = 5,
    Order_Sgrand = 6
};

#define OrderSwitch_Last Order_Sgrand

#define CrcDecoder_CappedKey (-1)
// Enough for CrcDecoder_Allocate: the pattern and the positions, and the most that follows.
#define CrcDecoder_MemoryWords (2 * CrcDecoder_Room / 4 + CrcDecoder_StoredWords)
#define CrcDecoder_StoredWords (CrcDecoder_Room + (CodeTable_MaxChecks + Elimination_MaxFree) / 4)
#define CrcDecoder_Page 16
// The longest list that is stored, and so can be solved for. It is as long as the heaviest pattern.
#define CrcDecoder_Room Patterns_MaxFlips

// The numbers are part of the C ABI and the link protocol.
typedef uint8_t Status;
enum {
    Status_Clean = 0,
    Status_Corrected = 1,
    Status_Abandoned = 2,
    Status_Exhausted = 3,
    Status_Skipped = 4,
    Status_Doubtful = 5,
    Status_Capped = 6
};

// errorChance and Outcome_Tied were worked out.
#define Outcome_HasConfidence 1
// Another codeword costs the same in the pattern order.
#define Outcome_Tied 2
// The repair, or with confidence a clean frame too, is all zeros, as silence often is.
#define Outcome_AllZero 4

#define PosteriorDecoder_UnitsPerBit (FixedPoint_One >> PosteriorDecoder_UnitShift)
#define PosteriorDecoder_DefaultVisits 1024
#define PosteriorDecoder_MaxListSize 64
#define PosteriorDecoder_UnitShift 8

#define QueryBudget_Usual ((uint64_t)(1 << 24))
#define QueryBudget_CrcFalseAcceptOneIn 1000u
// From here on, 2^width over that is more than the usual budget.
#define QueryBudget_UsualFromWidth 34

#define Settings_MaxCost 255
// List a soft frame's mask by position, as the paper does, in place of weakest first.
#define Settings_MaskOnly 1
#define Settings_LowBitFirst SoftFormat_LowBitFirst
// Estimate the chance that each repair is wrong, and look for ties.
#define Settings_Confidence 16

#define Arguments_Huge (1 << 24)

// srgrand_error.

#define Error_Null (-1)
#define Error_Alignment (-2)
#define Error_Space (-3)
#define Error_Length (-4)
#define Error_Uninitialised (-5)
#define Error_Code (-6)
#define Error_Options (-7)
#define Error_NeedsFull (-8)

typedef int HandleKind;
enum {
    HandleKind_Decoder = 0,
    HandleKind_Link = 1,
    HandleKind_Receiver = 2,
    HandleKind_SoftOutput = 3,
    HandleKind_Product = 4
};

#define SoftOutputOptions_ReservedWords 5

#define Options_ReservedWords 6

#define LinkConfig_NameBytes 32
#define LinkConfig_ReservedWords 4

#define AddressBook_Slots 512
#define AddressBook_Probes 8
// One slot ages for every 64 candidates, so an address lasts 8 * 512 * 64, or about 260,000 of them.
#define AddressBook_SlotPeriodBits 6
#define AddressBook_Life 8
#define AddressBook_AddressMask 0xFFFFFF
#define AddressBook_LifeShift 24

// Where an HDLC frame's flags lie in a syndrome, as 16 more checks.
#define Candidate_FlagsAt 40
// Before a frame lie a preamble, a sync pattern and the symbols that taps reach.
#define Candidate_History 160
// A frame with a damaged closing flag waits for the next long run of 1s, which noise brings every 128 symbols.
#define Candidate_LeastHdlcRing 1024

typedef int CountedFramer_Stage;
enum {
    CountedFramer_Stage_Hunting = 0,
    CountedFramer_Stage_AwaitingLength = 1,
    CountedFramer_Stage_AwaitingFrame = 2,
    CountedFramer_Stage_AwaitingLongest = 3,
    CountedFramer_Stage_Finished = 4
};

// Without a sync pattern, the caller has said where a frame begins. A radio that gives hard bits has seen a pattern
// of its own, but soft values and Mode S come from detectors that mostly fire on noise.
#define CountedRepair_VouchedBits 19
#define CountedRepair_DetectedBits 7
#define CountedRepair_DetectedSignalBits 12
#define CountedRepair_SignalBits 5
// One false sync pattern gives noise a whole batch of chances.
#define CountedRepair_BatchBits 8
// This leaves odds of 16 to 1 against a repair from an aircraft that has not been heard.
#define CountedRepair_ModeSSignalBits 8
// The odds of a short frame are learnt from this many symbols, where the sync pattern shows that they are signal.
#define CountedRepair_FitSymbols 256
#define CountedRepair_RecentSymbols 96
#define CountedRepair_SteadinessOfNoise 64
#define CountedRepair_SteadinessAfterStrong 72
#define CountedRepair_MostLengthFlips 3
#define CountedRepair_SureEnough (UINT32_MAX / 4096)
#define CountedRepair_NoAttempt (-1)

#define DataBits_FlagBits 8
#define DataBits_Flag 0x7Eu
// Zeros lie before and after the bits, so that a window around any flip can be read.
#define DataBits_Margin 64
#define DataBits_Run 5

#define Equaliser_WeightBits 8
#define Equaliser_GreatestWeight (2 << Equaliser_WeightBits)
#define Equaliser_GreatestMagnitude 255
// A decision is this large once it is sure, which it is at a cost of 4 bits.
#define Equaliser_Sure 64
#define Equaliser_RidgeBits 7
// By chance alone, each weight explains one or two parts in n of what was unexplained.
#define Equaliser_LeastGain 6

// One frame in 16 is taken to be the filler, which understates most links.
#define Filler_ShareBits 4

typedef int Sighting;
enum {
    Sighting_Nothing = 0,
    Sighting_Flag = 1,
    Sighting_DamagedFlag = 2,
    // Seven 1s, which no clean frame holds.
    Sighting_Abort = 3
};

// A symbol is weak under a third of the mean, as one in five of noise is.
#define FlagFinder_WeakRatio (3 * 32)
#define FlagFinder_MostWeakOf32 5
#define FlagFinder_MostWrongBits 4

#define FrameCheck_ParityColumn (1ull << 32)

// A rival this much dearer than the best frame hardly changes the verdict.
#define Guesser_RivalCost (10 * Odds_PerBit)
#define Guesser_FlipSteps 8
#define Guesser_TapSteps 4
#define Guesser_FrameSteps 16

#define HdlcFramer_FlagBits DataBits_FlagBits
#define HdlcFramer_Remembered 6
#define HdlcFramer_LongestTail 64
#define HdlcFramer_TailSteadiness 82
#define HdlcFramer_MostFalseFlags 2
#define HdlcFramer_SignalBits 5
// No noisier frame is within reach of a CRC that HDLC uses.
#define HdlcFramer_LeastSteadiness 74
#define HdlcFramer_HeaderSymbols 128
#define HdlcFramer_LeastHeaderBits 12

// Each of twelve characters is one of 37 bytes in 256. An AIS message's type and length are about one pair in 64.
#define HeaderCheck_Ax25Bits 32
#define HeaderCheck_AisBits 6

#define LengthField_MostGuessed 16

#define ManchesterPairs_NoSymbol (-1)

#define Marks_Exact 1
#define Marks_AfterPreamble 2
// The totals count modulo this plus one, which the longest frame's stay below.
#define Marks_TotalMask ((1 << 30) - 1)
#define Marks_Fields 5

// Replies to nobody in particular, with a code of 0, far outnumber those to any one interrogator.
#define ModeSDoubts_CodeCost (5 * FixedPoint_One)
// Fleets have neighbouring addresses.
#define ModeSDoubts_NeighbourCost (10 * FixedPoint_One)

// What a right frame's syndrome is.
typedef int Overlay;
enum {
    Overlay_None = 0,
    Overlay_Interrogator = 1,
    Overlay_Address = 2
};

#define ModeSParity_FormatBits 5
#define ModeSParity_FormatMask 0xF8
#define ModeSParity_InterrogatorBits 7
#define ModeSParity_AddressBits 24
#define ModeSParity_InterrogatorColumns 0x7F00ull
// Bits of evidence from a known address, or from the format where the address is the check.
#define ModeSParity_AddressEvidence 16
#define ModeSParity_FormatEvidence 4
#define ModeSParity_AllCall 11
#define ModeSParity_Squitter 17
#define ModeSParity_OtherSquitter 18
#define ModeSParity_MilitarySquitter 19
#define ModeSParity_FirstCommD 24

#define Odds_PerBit 4
// Shifts a cost into fixed point.
#define Odds_ToFixed 14
// The least doubt that a symbol of pure noise adds, on average.
#define Odds_NoiseDoubt (FixedPoint_One / 5)
// A click can turn even a strong symbol over. One frame in eight is taken to have one, and a frame of hard bits to
// have two errors. Short frames have no more than one symbol in so many wrong.
#define Odds_LeastClickRarity 1024
#define Odds_LeastHardRarity 32
#define Odds_GreatestRarity 0x7FFF
#define Odds_GreatestCost (15 * Odds_PerBit)
// Twice 4 / ln 2, times 256, is 2,955. Magnitudes fold wrong symbols back onto right ones, which understates the
// noise by about an eighth where repair matters.
#define Odds_CostPerRatio 2600u

// The numbers are part of the C ABI.
typedef int Preset;
enum {
    Preset_Ax25 = 1,
    Preset_Ax25G3ruh = 2,
    Preset_Ais = 3,
    Preset_Pocsag = 4,
    Preset_ModeS = 5,
    Preset_Ble = 6,
    Preset_Ieee802154 = 7
};

#define Presets_NrziTaps 0x3u
#define Presets_BleAdvertisingAddress 0x8E89BED6u
#define Presets_BleAdvertisingInit 0x555555u
#define Presets_BleChannels 40
// (1 + x)(1 + x^12 + x^17): NRZI and the scrambler together.
#define Presets_G3ruhTaps 0x63003u
#define Presets_Reflected (CrcCode_ReflectIn | CrcCode_ReflectOut)

// How a frame's end is known. The numbers are part of the C ABI.
typedef int Framing;
enum {
    Framing_Fixed = 0,
    Framing_LengthField = 1,
    Framing_Hdlc = 2,
    Framing_ModeS = 3
};

// What a valid header looks like, beyond its fixed bits. The numbers are part of the C ABI.
typedef int HeaderRule;
enum {
    HeaderRule_None = 0,
    HeaderRule_Ax25 = 1,
    HeaderRule_Ais = 2
};

#define Protocol_LowBitFirst 1
#define Protocol_InvertsBits 2
#define Protocol_Manchester 4
#define Protocol_SyncIsCoded 8
#define Protocol_WhiteningMirrored 16
#define Protocol_LengthLowByteFirst 32
#define Protocol_EvenParity 64
#define Protocol_HasFiller 128
#define Protocol_KnownFlags 255
#define Protocol_MostBytes 2048
#define Protocol_MostFramesPerSync 64
#define Protocol_ModeSLongBits 112
#define Protocol_ModeSShortBits 56

// The part of a protocol that is wrong.
typedef int ProtocolFault;
enum {
    ProtocolFault_None = 0,
    ProtocolFault_Unknown = 1,
    ProtocolFault_Sync = 2,
    ProtocolFault_LineCode = 3,
    ProtocolFault_Whitening = 4,
    ProtocolFault_Size = 5,
    ProtocolFault_LengthField = 6,
    ProtocolFault_Check = 7,
    ProtocolFault_Header = 8,
    ProtocolFault_Filler = 9
};

#define ProtocolRules_LeastHdlcBytes 4
// A flip and the run of 1s after it must fit in 32 bits, and so must a flag and its taps.
#define ProtocolRules_FarthestTap 24

#define ReceiverSettings_NoRepair 1
#define ReceiverSettings_DefaultQueries (1 << 14)
#define ReceiverSettings_DefaultSteps (1 << 17)

// The odds against a frame beginning at any one symbol, as far as the promise on noise is concerned.
#define Repair_RarityBits 19
// The search goes this much further than the check alone would make a find credible, because the less probability
// is left untried, the surer a find is. For a short check, that and the rivals are most of the verdict.
#define Repair_SlackBits 4
#define Repair_ShortCheckSlackBits 10
#define Repair_ShortCheck 12
// The default chances of error for the least sure repair. A short check cannot often be surer than the first.
#define Repair_OneInTen (UINT32_MAX / 10)
#define Repair_OneInTwentyFive (UINT32_MAX / 25)
#define Repair_GreatestLimitBits 40
// Each of the many lengths that need flips gets less of the budget, the less likely it is.
#define Repair_CostPerHalving 6

// A hard bit is a soft value of this magnitude.
#define SymbolReceiver_HardSymbol (40 << 1)

// A pattern that comes just where the last batch of frames ended is about as likely as not.
#define SyncFinder_OnTimeBits 19
// A false pattern and a frame that passes by chance may come together once in 2 to the power of this many symbols.
#define SyncFinder_FalseFrameBits 35
#define SyncFinder_LeastBits 12
#define SyncFinder_StrongSteadiness 90

#define Verdict_Never (1000 * FixedPoint_One)
// Rounding leaves the probability of the patterns tried no surer than this.
#define Verdict_WholeBits 24
#define Verdict_LeastUntried (1 << (Verdict_WholeBits - 10))

// A symbol may lie a little before its frame.
#define WeakList_Bias 64

// The numbers that tag fields on the wire. A number is never reused, and a field that is zero may be left out.
typedef int IdentityField;
enum {
    IdentityField_Version = 1,
    IdentityField_Window = 2,
    IdentityField_MaxRequest = 3,
    IdentityField_Memory = 4,
    IdentityField_QueryLimit = 5,
    IdentityField_Configuration = 6,
    IdentityField_Length = 7,
    IdentityField_Checks = 8,
    IdentityField_MaxQueries = 9,
    IdentityField_Workspace = 10,
    IdentityField_Core = 11,
    IdentityField_Name = 64
};

// What runs a device's decoder. Release 0.1.0 does not say.
typedef int CoreKind;
enum {
    CoreKind_Native = 1,
    CoreKind_Interpreted = 2
};

// Frames are counted under 16 plus their status.
typedef int CounterField;
enum {
    CounterField_Requests = 1,
    CounterField_Refused = 2,
    CounterField_Damaged = 3,
    CounterField_FirstStatus = 16
};

typedef int OptionField;
enum {
    OptionField_Order = 1,
    OptionField_Flags = 2,
    OptionField_MaxQueries = 3,
    OptionField_MaxSteps = 4,
    OptionField_MaxWeight = 5,
    OptionField_QueryRate = 6,
    OptionField_MaxMaskSize = 7,
    OptionField_MaskSize = 8,
    OptionField_MaskThreshold = 9,
    OptionField_BurstCost = 10,
    OptionField_FlipCost = 11,
    OptionField_LlrScale = 12,
    OptionField_MaxErrorChance = 13,
    OptionField_ClassCosts = 14,
    OptionField_ClassThresholdsLow = 15,
    OptionField_ClassThresholdsHigh = 16,
    // The largest tier to use, plus one.
    OptionField_Workspace = 17,
    OptionField_FieldStart = 18,
    OptionField_FieldWidth = 19,
    OptionField_Pins = 64,
    OptionField_FieldValues = 65
};

typedef int ResultField;
enum {
    // Left out for a clean frame, where it is 1.
    ResultField_Queries = 1,
    ResultField_Flips = 2,
    ResultField_Steps = 3,
    ResultField_Flags = 4,
    ResultField_ErrorChance = 5,
    // This and the next are only for a frame that a protocol delivered.
    ResultField_Position = 6,
    ResultField_Index = 7
};

typedef int StreamField;
enum {
    StreamField_Input = 1,
    StreamField_PayloadBytes = 2,
    StreamField_SyncErrors = 3,
    StreamField_BareFrames = 4,
    StreamField_Sync = 64
};

// The first number of a RequestType_SetCode.
typedef int CodeKind;
enum {
    CodeKind_None = 0,
    CodeKind_Uploaded = 1,
    CodeKind_Crc = 2,
    CodeKind_Polynomial = 3,
    CodeKind_Random = 4,
    CodeKind_FreshRandom = 5
};

#define FrameRequests_ConfigurationBytes 4
#define FrameRequests_CounterBytes 8
#define FrameRequests_CounterAt (Packet_BodyAt + FrameRequests_ConfigurationBytes)

// Why a request was refused. The reply carries one number of detail too.
typedef int LinkError;
enum {
    LinkError_None = 0,
    LinkError_UnknownRequest = 1,
    LinkError_Malformed = 2,
    // There is no code, or not the configuration named: the device was probably reset.
    LinkError_WrongConfiguration = 3,
    // The uploaded bytes are not the ones that the request names.
    LinkError_WrongUpload = 4,
    LinkError_BadCode = 5,
    // The detail is the option's number.
    LinkError_UnknownOption = 6,
    // The detail is the option's number, or 0 if the options do not go together.
    LinkError_BadOption = 7,
    // The detail is the bytes needed.
    LinkError_NoMemory = 8,
    // The detail is the largest budget that the device allows.
    LinkError_OverBudget = 9,
    LinkError_BadLength = 10
};

#define LinkServer_Version 1
#define LinkServer_SmallestRequest 64
// The body of the longest frame, in 16-bit soft values, with its configuration and counter.
#define LinkServer_LargestRequest (2 * CodeTable_MaxLength + FrameRequests_ConfigurationBytes \
                                   + FrameRequests_CounterBytes)
#define LinkServer_MaxNameBytes 32
#define LinkServer_StatusCount (Status_Capped + 1)
// A result's fields take 40 bytes at most, and the identity with its name 90.
#define LinkServer_ReplyAllowance 48

#define Packet_TypeAt 1
#define Packet_SequenceAt 2
#define Packet_BodyAt 4
#define Packet_ChecksumBytes 4
// A field with a lower tag holds a number. From this tag on it holds a count, then the bytes.
#define Packet_FirstBytesTag 64
// The bytes of a COBS block that ends without a zero.
#define Packet_LongestRun 254

// The most bytes of a result beside its frame.
#define ProtocolStream_ResultAllowance 48
// So that a count of bits fits an int.
#define ProtocolStream_LongestPiece (1 << 20)

// The fields of a RequestType_StartReceiver. A number is never reused.
typedef int ReceiverField;
enum {
    ReceiverField_Input = 1,
    ReceiverField_UsesCode = 2,
    ReceiverField_Options = 3,
    ReceiverField_MaxErrorChance = 4,
    ReceiverField_MaxQueries = 5,
    ReceiverField_MaxSteps = 6,
    ReceiverField_Sync = 7,
    ReceiverField_Preamble = 8,
    ReceiverField_HeaderMask = 9,
    ReceiverField_HeaderValue = 10,
    ReceiverField_Filler = 11,
    ReceiverField_SyncBits = 12,
    ReceiverField_PreambleBits = 13,
    ReceiverField_Framing = 14,
    ReceiverField_Flags = 15,
    ReceiverField_LineTaps = 16,
    ReceiverField_WhiteningPoly = 17,
    ReceiverField_WhiteningSeed = 18,
    ReceiverField_FrameBits = 19,
    ReceiverField_FramesPerSync = 20,
    ReceiverField_MinBytes = 21,
    ReceiverField_MaxBytes = 22,
    ReceiverField_LengthOffset = 23,
    ReceiverField_LengthMask = 24,
    ReceiverField_LengthAdd = 25,
    ReceiverField_Header = 26,
    ReceiverField_UncheckedBytes = 27,
    ReceiverField_CrcWidth = 28,
    ReceiverField_CrcFlags = 29,
    ReceiverField_CrcPoly = 30,
    ReceiverField_CrcInit = 31,
    ReceiverField_CrcXorOut = 32
};

// A packet's first byte. docs/link-protocol.md gives the bodies.
typedef int RequestType;
enum {
    RequestType_Identify = 0x01,
    RequestType_ReadCounters = 0x02,
    RequestType_Upload = 0x03,
    RequestType_SetCode = 0x04,
    RequestType_SetOptions = 0x05,
    // Only among the power-up requests, since the device then stops listening to a host.
    RequestType_StartStream = 0x06,
    // The same, with a protocol. Each frame's result goes out as a reply to this.
    RequestType_StartReceiver = 0x07,
    RequestType_DecodeHard = 0x10,
    RequestType_DecodeMasked = 0x11,
    RequestType_DecodeSoft16 = 0x12,
    RequestType_DecodeSoft8 = 0x13,
    RequestType_DecodeSoftUnsigned8 = 0x14,
    RequestType_Encode = 0x18,
    // Set in a reply, beside the type of its request.
    RequestType_Reply = 0x80,
    // The reply to any request that was refused.
    RequestType_Error = 0xFF
};

#define StreamReceiver_MaxSyncBytes 8

#define WireBytes_Core CoreKind_Native

#define IterativeDecoder_QuickSweeps 3
#define IterativeDecoder_ShortSide 16
#define IterativeDecoder_PushesInMean 20
// With few checks, the few likeliest patterns of a line say nearly all that there is to say.
#define IterativeDecoder_FewChecks 8
#define IterativeDecoder_VisitsWithFewChecks 16
#define IterativeDecoder_VisitsWithManyChecks 128

#define Neighbours_MostPasses 3
#define Neighbours_MostTurns 6
// Sums of many values must stay below the greatest cost of soft output.
#define Neighbours_ToCost 5

// The most bits in a component.
#define ProductLayout_MaxSide 128

#define ProductOptions_DefaultIterations 16
#define ProductOptions_MostIterations 1000
#define ProductOptions_MostLineQueries (1 << 20)

// Ratios are in bits, with this many binary places.
#define Square_Places 8
// A greater ratio would leave a line's soft output no range in which to add to it.
#define Square_GreatestRatio (24 << Square_Places)
// The mean ratio is 10.8 bits times the rate.
#define Square_RatioPerMessageBit ((uint32_t)((108 << Square_Places) / 10))
#define Square_ScalePlaces 14

// In 256ths.
#define Sweeps_FirstWeight 141
#define Sweeps_WeightPerSweep 5
#define Sweeps_FullWeight 256
#define Sweeps_ToFixedPoint (16 - Square_Places)

#define About_Version 100

// The limit where there is no decoder to ask.
#define Combining_MostBytes 4096

#define Linking_SmallestWindow 256
#define Linking_DefaultMaxRequest 1040

// srgrand_tier counts from 1, so that zeroed options can mean this.
#define Setup_BestFit 0

// ==== Types ==========================================================================================================

typedef struct Arena Arena;
typedef struct Code Code;
typedef struct ColumnSource ColumnSource;
typedef struct CrcColumns CrcColumns;
typedef struct FirstPatterns FirstPatterns;
typedef struct HashChains HashChains;
typedef struct ShiftRegister ShiftRegister;
typedef struct SyndromeTables SyndromeTables;
typedef struct ListRule ListRule;
typedef struct Pins Pins;
typedef struct PositionList PositionList;
typedef struct ProtectedField ProtectedField;
typedef struct Reception Reception;
typedef struct Reliability Reliability;
typedef struct SoftReader SoftReader;
typedef struct ComputedList ComputedList;
typedef struct CostCensus CostCensus;
typedef struct CostWalk CostWalk;
typedef struct Elimination Elimination;
typedef struct Filter Filter;
typedef struct Find Find;
typedef struct Meter Meter;
typedef struct Problem Problem;
typedef struct RequiredField RequiredField;
typedef struct Veto Veto;
typedef struct WorstCase WorstCase;
typedef struct CodewordList CodewordList;
typedef struct Estimator Estimator;
typedef struct InformationSet InformationSet;
typedef struct Likelihoods Likelihoods;
typedef struct SoftOutput SoftOutput;
typedef struct Tails Tails;
typedef struct VisitPlan VisitPlan;
typedef struct BurstOrder BurstOrder;
typedef struct Classes Classes;
typedef struct GradedOrder GradedOrder;
typedef struct Share Share;
typedef struct OrbgrandOrder OrbgrandOrder;
typedef struct PivotIndices PivotIndices;
typedef struct RankSumCounts RankSumCounts;
typedef struct RankSumSolver RankSumSolver;
typedef struct LeastSumSolver LeastSumSolver;
typedef struct LeanSearch LeanSearch;
typedef struct ShortList ShortList;
typedef struct ShortRanks ShortRanks;
typedef struct SrgrandOrder SrgrandOrder;
typedef struct SymbolOrder SymbolOrder;
typedef struct OrderSwitch OrderSwitch;
typedef struct Batch Batch;
typedef struct FrameDecoder FrameDecoder;
typedef struct CrcDecoder CrcDecoder;
typedef struct Limits Limits;
typedef struct Outcome Outcome;
typedef struct PosteriorDecoder PosteriorDecoder;
typedef struct Repairer Repairer;
typedef struct Settings Settings;
typedef struct Handle Handle;
typedef struct LinkHandle LinkHandle;
typedef struct ProductHandle ProductHandle;
typedef struct ReceiverHandle ReceiverHandle;
typedef struct SoftOutputHandle SoftOutputHandle;
typedef struct SoftOutputOptions SoftOutputOptions;
typedef struct SoftOutputResult SoftOutputResult;
typedef struct Crc Crc;
typedef struct Options Options;
typedef struct Info Info;
typedef struct LinkConfig LinkConfig;
typedef struct AddressBook AddressBook;
typedef struct Candidate Candidate;
typedef struct CountedFramer CountedFramer;
typedef struct CountedRepair CountedRepair;
typedef struct DataBits DataBits;
typedef struct Delivery Delivery;
typedef struct Equaliser Equaliser;
typedef struct FlagFinder FlagFinder;
typedef struct FrameCheck FrameCheck;
typedef struct Guesser Guesser;
typedef struct HdlcFramer HdlcFramer;
typedef struct LengthField LengthField;
typedef struct ManchesterPairs ManchesterPairs;
typedef struct Marks Marks;
typedef struct ModeSParity ModeSParity;
typedef struct Odds Odds;
typedef struct Protocol Protocol;
typedef struct ReceiverSettings ReceiverSettings;
typedef struct Repair Repair;
typedef struct SymbolReceiver SymbolReceiver;
typedef struct SymbolRing SymbolRing;
typedef struct SyncFinder SyncFinder;
typedef struct Verdict Verdict;
typedef struct WeakList WeakList;
typedef struct BodyReader BodyReader;
typedef struct LinkServer LinkServer;
typedef struct OptionRequest OptionRequest;
typedef struct PacketReceiver PacketReceiver;
typedef struct ProtocolSlot ProtocolSlot;
typedef struct ProtocolStream ProtocolStream;
typedef struct ReplyWriter ReplyWriter;
typedef struct Session Session;
typedef struct StreamReceiver StreamReceiver;
typedef struct IterativeDecoder IterativeDecoder;
typedef struct Neighbours Neighbours;
typedef struct ProductOptions ProductOptions;
typedef struct Square Square;
typedef struct Sweeps Sweeps;

// Buffers. The memory of an aliased type may also be used as any other.
typedef uint64_t MAY_ALIAS aliased_uint64_t;
typedef aliased_uint64_t *Words;
typedef uint8_t *Bytes;
typedef int16_t MAY_ALIAS aliased_int16_t;
typedef aliased_int16_t *Shorts;
typedef int8_t *SoftInput;
typedef uint32_t MAY_ALIAS aliased_uint32_t;
typedef aliased_uint32_t *Halves;
typedef Bytes MAY_ALIAS aliased_Bytes;
typedef uint16_t MAY_ALIAS aliased_uint16_t;
typedef aliased_uint16_t *Indices;
typedef int MAY_ALIAS aliased_int;
typedef aliased_int *Ints;
typedef size_t MAY_ALIAS aliased_size_t;

typedef void (*RepairByPatterns_function)(FrameDecoder *, Bytes, Outcome *);
typedef SearchEnd (*LookUp_function)(Problem *, int, int, bool, uint64_t);
typedef void (*Search_function)(Repairer *, Problem *, Reception *, Outcome *);
typedef LinkError (*Start_function)(ProtocolSlot *, Session *, BodyReader *, ReplyWriter *);
typedef int (*Receive_function)(ProtocolStream *, Bytes, int, int, ReplyWriter *);
typedef SearchEnd (*Ask_function)(Veto *, Indices, int, PositionList *, Meter *);
typedef void (*Gatherer_function)(void *, int);
typedef SearchEnd (*Completer_function)(void *, int, int, int);
typedef void (*CallBound_function)(WorstCase *, int);

// Carves buffers from the caller's workspace. It touches none of them.
struct MAY_ALIAS Arena {
    Bytes start;
    int bytesUsed;

    // Only add up: the buffers are null.
    bool measuring;

    // Ignored here, where a workspace has its size whatever the settings are.
    bool omitsConfidence;
};

// A checked view of a CodeTable at one frame length.
struct MAY_ALIAS Code {
    Words table;
    int fullLength;
    int checks;
    int symbolBits;
    int flags;

    // Where not zero, these syndrome bits sum to the parity of the error's weight.
    uint64_t evenWeight;

    // The check bits are the last n - k positions.
    bool messageFirst;

    // Bits in a frame of the current length.
    int length;

    int frameBytes;

    // Where the column of position 0 is in the table.
    int firstColumn;

    uint64_t offset;
};

// A chained hash table from syndromes to entry numbers. It stores no keys: the reader checks each entry against the
// code.
struct MAY_ALIAS HashChains {
    Indices next;

    // The entries in the longest chain.
    int longest;

    Indices heads;
    int shift;
    int bucketCount;
};

// Gives the columns of a frame's positions.
struct MAY_ALIAS ColumnSource {
    // The bits in a column.
    int checks;

    bool hasIndex;
    bool hasPairIndex;

    Words table;

    // Where the column of position 0 is in the table.
    int first;
    HashChains byColumn;
    HashChains byPair;
};

// A linear feedback shift register that moves towards its low bit. The caller keeps its contents.
struct MAY_ALIAS ShiftRegister {
    Words feedback;

    // Most CRCs fit one word of a microcontroller, where they take half the instructions.
    bool isNarrow;
};

// The columns of a CRC, worked out on the spot. They are CrcCode's times x^width and with their bits
// reversed, which changes no solution. That is how a ShiftRegister that has taken the frame holds them.
struct MAY_ALIAS CrcColumns {
    int width;

    // The bits in the present frame.
    int length;

    int options;

    // The walk has reached the exponent _reached, whose column is _power.
    int reached;
    uint64_t power;
    uint64_t taps;
    uint64_t poly;
    uint64_t init;
    uint64_t xorOut;
    ShiftRegister timesX;
    ShiftRegister overX;
};

// Reads the first patterns of ConstantTables. They are of the longest frame, with no mask, and each
// answer is a match that a ColumnSource can read.
struct MAY_ALIAS FirstPatterns {
    // One of the three kinds that ConstantTables names.
    int kind;

    // Where every pattern is kept: the position of the first flip, for each syndrome but zero.
    Bytes cells;
    uint32_t span;
    uint32_t seed;
    int length;
};

// The tables, in 32-bit halves so that a code of up to 32 checks pays for only one.
struct MAY_ALIAS SyndromeTables {
    // The bits that one table covers: 8, 4, or 0 when the tables are not in use.
    int groupBits;
    Halves low;
    // Empty for a code of up to 32 checks.
    Halves high;
};

// A run of positions that are never flipped, as if they were pinned to the values that came.
struct MAY_ALIAS ProtectedField {
    int start;
    int end;
};

// Ranks the positions of a soft frame with no memory for each. A key is a magnitude above a position, so keys ascend
// from the weakest, with ties by position.
struct MAY_ALIAS SoftReader {
    SoftInput values;
    int length;
    int format;

    // The bits of a value that count. C's bytes are declared as signed, whatever they hold.
    int kept;
};

// Says which positions of a frame are listed, and in what order, without storing them.
struct MAY_ALIAS ListRule {
    // The bits in the frame.
    int length;

    // With none, every position outside the field is listed.
    Evidence evidence;

    Bytes mask;
    ProtectedField field;
    SoftReader soft;

    // A soft frame's positions are listed up to this key of the reader's.
    int strongest;

    // False if a soft frame is listed by position, like any other.
    bool weakestFirst;
};

// Bits that the caller knows, counted from the start of the frame. They take their known values and are never guessed.
struct MAY_ALIAS Pins {
    bool active;

    Bytes mask;
    Bytes values;
    int capacity;
};

// The positions that a search may flip, in list order, with their columns side by side. A search names a position by
// its index in this list.
struct MAY_ALIAS PositionList {
    int count;

    // The entries that the buffers have room for. Only a list that is worked out can be longer.
    int room;

    Indices positions;

    // Valid once gathered, or as far as an order has filled them in.
    Words columns;

    // False until the columns are gathered, and again once they have been lent.
    bool gathered;

    bool mapped;

    // Frames without a mask all have the same list, which is kept from one to the next.
    bool holdsEveryPosition;

    // The list index of each position. Stale entries are harmless, since IndexOf checks them against the list.
    Indices places;
};

// A soft frame's positions as SoftKeys, sorted from the weakest only as far as anyone asks. The keys are
// in position order until the first call of Reliability_Weakest.
struct MAY_ALIAS Reliability {
    Ints keys;
    int count;

    // A heap fills the front of the keys, and the sorted ones run backwards from the end.
    int sorted;

    // With vectors, the first few ranks come sooner by scanning all the keys for each.
    Ints scannedKeys;
    int scanned;
};

// What is known of the present frame's bits, and the rule by which soft values become a mask.
struct MAY_ALIAS Reception {
    // The bits in the frame.
    int length;

    Evidence evidence;

    // The mask that came with the frame, or the one that Reception_MakeMask made.
    Bytes mask;

    Pins pins;

    // Valid where the evidence is soft.
    Reliability reliability;

    // So many of the weakest positions, or symbols, are always masked.
    int maskSize;

    // Positions with a magnitude below this are masked too.
    int maskThreshold;

    // Whether soft values only choose the mask, which is then listed by position.
    bool maskOnly;

    // Whether the interpreter's shortcut for bytes has already listed the weakest.
    bool isListed;

    Bytes ownMask;
};

// The maker of a list that has no table behind it, as functions and their context, so that a program that has no
// such list does not link them. ComputedList.Managed.cs says what they do.
struct MAY_ALIAS ComputedList {
    void *maker;
    Gatherer_function gatherer;
    Completer_function completer;
};

// The number of patterns of each cost.
struct MAY_ALIAS CostCensus {
    // The greatest cost that is counted.
    int limit;

    Ints patterns;
};

// Visits, one at a time, every pattern within a cost whose columns explain a syndrome.
struct MAY_ALIAS CostWalk {
    Shorts positions;
    Bytes costs;

    // Only a walk that compares something has these.
    Words columns;

    int count;

    // Dearer patterns are passed over. It may be lowered during the walk.
    int limit;

    // The flips of the pattern that the walk has stopped at.
    int weight;

    int cost;

    // The syndrome that is left after that pattern.
    uint64_t rest;

    Indices pattern;
    uint64_t compared;
    bool hasColumns;

    // The list index to add next, or -1 before the empty pattern.
    int next;
};

// Solves in place, one word a column. Afterwards bit b of a word stands for the pivot column of row b, so
// solution names one solution, and each free column names the later pivots that sum to it.
struct MAY_ALIAS Elimination {
    uint64_t solution;

    // The number of free columns.
    int nullity;

    // The index of each row's pivot column.
    Indices pivots;

    // The free columns' indices, descending. The word of free column f moves to index count-1-f.
    Indices free;
};

// The caller's test of candidates, as a C function and its context.
struct MAY_ALIAS Filter {
    srgrand_filter *test;
    void *context;
};

// The earliest pattern so far that explains the syndrome and has passed the veto.
struct MAY_ALIAS Find {
    // Ascending list indices.
    Indices pattern;

    int weight;

    // Its cost, in the order's own units. Another pattern of this cost is a tie.
    int cost;
};

// Counts one frame's queries and steps.
struct MAY_ALIAS Meter {
    // The number of the find, or else the patterns ruled out so far.
    uint64_t queries;

    // The most queries. 2^64 - 1 never runs out.
    uint64_t budget;

    uint64_t stepsLeft;
};

// A field, such as an address, that a repair must give one of a list of values.
struct MAY_ALIAS RequiredField {
    // Zero when there is no such field.
    int width;

    int start;
    Halves values;
    int count;
    bool ascends;
    bool isFixed;
};

// The veto is reached through a pointer, so that a program that never sets one does not link it.
// Everything that may refuse a codeword.
struct MAY_ALIAS Veto {
    Ask_function ask;
    // Whether any codeword may be refused. If not, a search need only offer its last find.
    bool isActive;

    // Whether the caller's filter has a say, which it has even on a clean frame.
    bool isFiltered;

    RequiredField field;
    Filter filter;

    // The frame that patterns apply to.
    Bytes frame;
    int length;

    // A repair that is passed over, while its rivals are sought.
    Indices excluded;
    int excludedWeight;
};

// The lookups are reached through a pointer, so that a program that has no index does not link them.
// The listed columns and the syndrome, with the limits on a search of them and what it has found.
struct MAY_ALIAS Problem {
    LookUp_function lookUp;

    Meter meter;
    uint64_t syndrome;
    PositionList list;

    // The pattern under test, as ascending list indices.
    Indices trial;

    Find find;

    // Lighter patterns are already ruled out.
    int leastWeight;

    int maxWeight;

    // Dearer patterns are of no interest.
    int costLimit;

    // Where not zero, these bits of the syndrome sum to the parity of every solution's weight.
    uint64_t parityBits;

    ColumnSource source;
    Veto veto;

    // Where it is set, it gathers the columns, and the source reads them from the list.
    ComputedList computed;
};

// Adds up the most steps that any frame can take, from what each part says of itself. It saturates.
struct MAY_ALIAS WorstCase {
    uint64_t budget;

    // The bits in the longest frame.
    int length;

    // The most positions in a mask that is searched.
    int largestMask;

    // The most flips, or wrong symbols, in a pattern.
    int maxWeight;

    bool hasVeto;

    // What a veto may take for a scan of required values.
    int scanSteps;

    // What a lookup may take for its further matches.
    int matchSteps;

    // The steps of the stages that have been ended.
    uint64_t total;

    uint64_t most;
    uint64_t steps;
};

// The cheapest few codewords that were met, cheapest first. Of equals, the first met comes first.
struct MAY_ALIAS CodewordList {
    int count;

    int capacity;
    int entryBytes;
    Ints costs;

    // An entry keeps its slot while its rank changes. A slot holds one bit for each list index.
    Indices slots;
    Bytes flips;
};

// For each list index, the joint cost of all sets of two or more flips from there on.
struct MAY_ALIAS Tails {
    // Any even number of flips but none, and any odd number but one.
    Ints even;
    Ints odd;
};

// Estimates the chance that a repair is wrong.
struct MAY_ALIAS Estimator {
    // Bits of log-likelihood ratio in a soft value of 1, times 2^24. Zero: estimated by frame.
    int llrScale;

    // The repair, which the veto passes over while rivals are sought.
    Indices repair;
    int repairWeight;
    int repairCost;

    Ints costs;
    Tails tails;
    uint64_t rivalOdds;
    uint64_t unseenOdds;
    int cheapestUnseen;
};

// Splits a list into pivots and free bits, both cheapest first. Bit b of a reduced word stands for the pivot of row b.
struct MAY_ALIAS InformationSet {
    int freeCount;

    // The rows that have a pivot.
    uint64_t rows;

    // The pivots to flip when no free bit is flipped.
    uint64_t solution;

    // For each free bit, the pivots that flip with it.
    Words reduced;

    // Each is a cost above a list index.
    Ints free;
    Ints pivots;
};

// The sums from which soft output is made.
struct MAY_ALIAS Likelihoods {
    uint64_t total;

    // By list index, the part of the total that flips the bit.
    Words flipped;

    // By free bit, the patterns that were passed over from that bit on.
    Words unseen;

    // The cost of a likelihood of 1.
    int unit;

    int count;
};

// Picks the likeliest patterns of free bits, as those whose grades sum to no more than a limit.
struct MAY_ALIAS VisitPlan {
    Bytes grades;
    int limit;

    Ints patterns;
};

// Turns the cost of flipping each bit into its log-likelihood ratio given the code.
struct MAY_ALIAS SoftOutput {
    // By list index, log2 of the odds that the bit is right as it came. Negative means flip it.
    Ints ratios;

    CodewordList likeliest;

    // The cost of all codewords together. A listed one's cost less this is -log2 of its chance.
    int totalCost;

    // The codewords that were looked at.
    int visited;

    InformationSet set;
    VisitPlan plan;
    Likelihoods sums;
    Indices pattern;

    // For each free bit, the joint cost of all sets of one or more flips from there on.
    Ints tails;

    // The joint cost of all sets of free bits, and the mean cost of the pivots of a codeword that was not looked at.
    int anyFree;
    int anyPivots;
};

// The order burst.
struct MAY_ALIAS BurstOrder {
    // A bit for each list index, set if its position was sent straight after that of the index before.
    Bytes joints;
    int jointCount;
    int burstCost;
    int flipCost;
    bool lowBitFirst;
};

// The classes that a caller asks for, packed as the C ABI and the link protocol have them.
struct MAY_ALIAS Classes {
    // The cost of a flip in each class, a byte each, weakest lowest. The first zero ends them.
    uint64_t costs;

    // Where classes 1 to 4 start, 16 bits each from the low end. All zero: split by the mask.
    uint64_t thresholdsLow;

    // Where classes 5 to 7 start.
    uint64_t thresholdsHigh;
};

// Goes through the patterns that have so many flips in each class.
struct MAY_ALIAS Share {
    int classCount;

    // The list index at which each class starts, and then the end of the last.
    Indices starts;

    Bytes flips;
};

// The order graded.
struct MAY_ALIAS GradedOrder {
    // The caller's classes. With none, the mask costs 1 and the rest 3.
    Classes classes;

    Share share;

    // The cost of a flip in each class of the present frame.
    Bytes costs;
};

// Take w different indices, and subtract 0 from the least, 1 from the next, and so on. What is left is w numbers that
// never fall and may be zero: a partition into at most w parts. The indices 0, 2, 5 become 0, 1, 3, a partition of 4.
// So a table of partitions counts ORBGRAND's patterns, and gives the query number of one that was never guessed.

// Counts patterns without visiting them. A cost level is named by its reach, the index of its one single flip. The
// counts hold while the reach is within the list and below RankSumCounts_Reaches.
struct MAY_ALIAS RankSumCounts {
    // Entry (w, m) is the number of ways to split at most m into at most w parts.
    Halves partitions;
};

// Most sets of pivots that the solver meets are far too dear, and adding up their costs one by one would end in a
// mispredicted branch each time. So the pivots' list indices are also kept by bit: one word marks the rows whose index
// has the bit for 1, another for 2, and so on. The sum over any rows is then a count of bits in each word.

// The list index of each row's pivot column, which is what it costs more than the weakest.
struct MAY_ALIAS PivotIndices {
    Ints byRow;
    Words byBit;
};

// Most of ORBGRAND's patterns flip only very weak positions, and those can be solved for in place of guessed. Columns
// are eliminated as they are sorted, so the weakest n - k or so become pivots. Each set of the other, free, columns
// then fixes the pivots that must go with it. Free columns are dear, so few sets of them cost less than the best
// solution so far, and the work ends once a single flip costs more than that.

// Finds what RankSumSearch would, by elimination.
struct MAY_ALIAS RankSumSolver {
    RankSumCounts counts;

    // The exchanges so far, in pairs: a column that has the pivot bit takes the change.
    Words exchanges;

    // The next few positions are sorted and reduced together. These are their keys and their columns.
    Ints groupKeys;
    Words group;

    PivotIndices pivots;

    // What each free column costs. The list's columns are borrowed for their reduced forms.
    Ints freeCosts;

    // The free columns of the guess at hand, by their place among the free columns.
    Ints chosen;

    int flipCost;

    // The cost of the find, or while there is none the most that the limits allow.
    int bestCost;

    // A budget, a shape and the last reach that they touch, kept from frame to frame. They are in a buffer because
    // fields would take room in every workspace, and only the largest has a solver.
    Words lastReach;
};

// The orders orbgrand and orbgrand1.
struct MAY_ALIAS OrbgrandOrder {
    RankSumSolver solver;

    // What flipping the weakest position costs. Each later one costs one more.
    int flipCost;
    bool hasSolver;
};

// Finds the solution with the least sum of magnitudes. It keeps nothing between searches.
struct MAY_ALIAS LeastSumSolver {
    // The list's own buffers. The free columns fill them from the front, and the pivots from the back. Bit b of a free
    // column stands for the pivot of row b, and a pivot's word is the change to a column that has its row.
    Words columns;
    Indices magnitudes;
    int last;
    int nullity;
    int rank;

    // The list index of each pivot in turn, and the place of each row's pivot in those buffers.
    Indices pivotIndices;
    Halves placeOfRow;

    // The guess at hand is the newest column and these free ones.
    Indices chosen;
    int newest;

    // The cost of the find, or while there is none the most that is of interest.
    int bound;
};

// The search by weight for a decoder with ConstantTables.
struct MAY_ALIAS LeanSearch {
    FirstPatterns firstPatterns;

    // The longest list whose columns there is room for.
    int room;

    // Points to LeanSearch_Bound, so that a program with other decoders does not link that.
    CallBound_function callBound;

    // Whether the present frame may have its last two flips looked up.
    bool usesPairs;
};

// Numbers the patterns of a ShortList.
struct MAY_ALIAS ShortRanks {
    // Pascal's triangle with each row summed: the patterns on n places up to each weight.
    Halves lighter;

    // The table serves patterns lighter than this, and so none where there is no table.
    int weightLimit;
};

// Elimination for the usual case, in 32-bit words, where nothing can be vetoed.
struct MAY_ALIAS ShortList {
    // Room for at least 64 values, which another order may borrow.
    Halves scratch;
    ShortRanks ranks;
};

// The orders srgrand and grand, on a code of bits.
struct MAY_ALIAS SrgrandOrder {
    // Only tests set this, and only on the desktop.
    Strategy forced;

    ShortList shortList;
};

// The orders srgrand and grand, on a code of symbols.
struct MAY_ALIAS SymbolOrder {
    // 1 for a code of bits, which this order does not serve.
    int symbolBits;

    // So many of a soft frame's weakest symbols are always masked.
    int maskSize;

    // The guessed symbols, by their place in the list, ascending.
    Indices subset;
};

// SGRAND's solver is on the stack, so that no workspace is larger for it.
// The one place that knows all the orders. Each lists a frame's positions, searches them, and bounds its own steps.
struct MAY_ALIAS OrderSwitch {
    // The order that the caller asked for.
    Order chosen;

    SrgrandOrder srgrand;
    SymbolOrder symbols;
    GradedOrder graded;
    BurstOrder burst;

    OrbgrandOrder orbgrand;

    // Lent to the two orders that solve a whole list, of which a code has only one, and to SGRAND.
    Elimination elimination;

    // The order that listed the present frame.
    Order inUse;
};

// Frames of one length that lie end to end, as do their masks or soft values, and their outcomes.
struct MAY_ALIAS Batch {
    int count;
    Evidence evidence;
    Bytes frames;

    // Read only if they are the evidence.
    Bytes masks;

    // Read only if they are the evidence.
    Shorts soft;

    Outcome *outcomes;

    // False if there is room for just one outcome, which each frame overwrites.
    bool keepsOutcomes;
};

// The abandonment rules: sets them before a search, and turns its end into a status.
struct MAY_ALIAS Limits {
    // The budget before any rule that depends on the frame.
    uint64_t maxQueries;

    // 2^64 - 1 where there is no cap.
    uint64_t maxSteps;

    // The most flips, or wrong symbols.
    int maxWeight;

    // A damaged frame with a larger mask is skipped.
    int maxMaskSize;

    int queryRate;
};

// A decoder with constant tables has the order by weight alone, and searches in little room.
// The other orders and confidence are reached through pointers, so that a program that never asks for them does not
// link them.
// Finds the repair of a damaged frame in the chosen order, within the limits, and judges it.
struct MAY_ALIAS Repairer {
    // Null in any other decoder.
    LeanSearch *lean;
    Search_function search;
    Search_function judge;
    Limits limits;

    bool needsEveryOrder;

    // Whether the search is other than the plain one by weight.
    bool callsSearch;
    bool wantsConfidence;

    // A repair with a greater chance of being wrong is doubtful.
    uint32_t maxErrorChance;
    OrderSwitch orders;
    Estimator estimator;
};

// A masked frame is repaired in one of three ways: by looking up one flip, by looking up two, or by elimination. Which
// one is unpredictable, and a large processor loses much time on that. So the damaged frames of a block are sorted by
// their syndromes first, with no branch, and each kind is then served in a run, the last several frames at a time.

// Repairs the damaged frames of a screened block. The block is named by its first frame, a set of its frames has a bit
// for each, and each method that takes a set returns how many of them it could not deliver.
// C has no code apart from a decoder's, so there copies are combined under the decoder's code, length and format.
// A decoder with constant tables. It is reached through pointers, so that only a program that makes one links it.
// What only a home with pointers can ask for.
// What a caller may tell a decoder between frames, and ask of it.
// The decoder and all its mutable state. Call FrameDecoder_Allocate, FrameDecoder_Bind and FrameDecoder_Configure
// first. Frames are repaired in place, and a failure changes nothing.
struct MAY_ALIAS FrameDecoder {
    // Null unless the tables have first patterns.
    RepairByPatterns_function repairByPatterns;
    Code code;
    SyndromeTables tables;

    // Whether frames are worked on in the draft: they have pins to take, or a filter that must see zero padding.
    bool drafts;

    // Whether DirectLookup may serve a frame with no mask, and one with a mask.
    bool looksUpHard;
    bool looksUpMasked;

    // Whether the settings allow that, whatever the pins and the veto.
    bool mayLookUp;
    bool ignoresMask;
    int softFormat;
    Bytes draft;
    Reception reception;
    Problem problem;
    Repairer repairer;
};

// Each order links its own functions, so that a program with no soft values has none of ORBGRAND's.
// Repairs frames of one CRC, of any length. Call CrcDecoder_Allocate, CrcDecoder_Define and
// CrcDecoder_Configure first. Frames are repaired in place, and a failure changes nothing.
struct MAY_ALIAS CrcDecoder {
    // Only its count is used, since the positions are ranked where they lie.
    Reliability ranked;
    int stored;

    // The entry beyond the stored ones that was last asked for.
    int farIndex;
    int farKey;

    ListRule rule;
    CrcColumns crc;
    Order order;
    int flags;
    int maskSize;
    int maskThreshold;
    int protectedStart;
    int protectedBits;
    Limits limits;

    // The frame's positions of the stored entries. To the search, a position is only the index of its column.
    Indices positions;
    SrgrandOrder byWeight;
    Elimination elimination;
    Problem problem;
};

// The result for one frame. It is laid out as C's srgrand_result, so that it is written only once.
struct MAY_ALIAS Outcome {
    uint64_t queries;
    uint64_t steps;
    Status status;
    uint8_t flags;
    uint16_t flips;

    // The estimated chance that the repair is wrong, times 2^32.
    uint32_t errorChance;

    uint64_t reserved;
};

// Gives each bit's log-likelihood ratio, and the likeliest codewords. Set the public fields first.
struct MAY_ALIAS PosteriorDecoder {
    Code code;

    // Zero is no cap.
    uint64_t maxSteps;

    // As llrScale. Zero means that soft values are in the output's units.
    int llrScale;

    // SoftFormat flags.
    int format;

    // Zero is the default.
    int visits;

    Bytes received;
    Ints costs;
    Meter meter;
    SoftOutput output;

    // Of the latest frame, which the list belongs to.
    int length;
    int listed;
};

// A decoder's options, all whole numbers. Zero means the default. Each part is handed its share.
struct MAY_ALIAS Settings {
    uint64_t maxQueries;
    uint64_t maxSteps;
    Classes classes;
    Order order;
    int flags;
    int maxWeight;

    // Lowers each frame's budget to 2^(L*rate / 65536), for a mask of L positions.
    int queryRate;

    int maxMaskSize;

    // So many of the weakest positions, or symbols, are always masked.
    int maskSize;

    // Positions with a magnitude below this are masked too.
    int maskThreshold;

    int burstCost;
    int flipCost;

    // Bits of log-likelihood ratio in a soft value of 1, times 2^24. Zero: estimated by frame.
    int llrScale;

    // A repair whose chance of being wrong, times 2^32, is above this is doubtful.
    uint32_t maxErrorChance;
};

// The start of a workspace. The decoder's buffers follow it.
struct MAY_ALIAS Handle {
    size_t seal;
    int tier;
    FrameDecoder core;
};

// What a host has configured, and the memory that holds it. The code's table comes first, then the decoder's buffers.
// A new table is put together at the far end, so that the old configuration stands until the new one proves sound.
struct MAY_ALIAS Session {
    FrameDecoder decoder;

    // That of the last frame.
    Outcome outcome;

    // Where the buffers come from. Setting its BytesUsed gives back all that lie beyond.
    Arena arena;

    // The session's part of the arena starts here, at a multiple of eight.
    int memoryStart;

    int memoryBytes;
    uint64_t queryLimit;

    // A checksum of the request that set the code, or 0 when there is none.
    uint32_t codeId;

    // The same for the code and the options. Requests name it, so a reset cannot go unnoticed.
    uint32_t id;

    int workspaceTier;

    // Whether each frame has a code of its own, drawn from keyStream.
    bool isFresh;

    Halves keyStream;

    // Scratch for drawing a random code, which must leave the key alone in case that code is refused.
    Halves seedStream;

    // A request's bytes are copied here, because the decoder's arguments must each start a buffer.
    Bytes frame;

    // The same for a second argument: a mask, or a message.
    Bytes companion;

    Shorts soft;
    Halves requiredValues;

    // Frames decoded since power-up, by status.
    Halves frameCounts;

    Words staged;
    int stagedWords;
    int uploadedWords;
    uint32_t uploadChecksum;

    Code code;
    int tableWords;
    int bytesHeld;
};

// Holds a link's ProtocolStream, in the memory that its decoder would have had. It is reached through
// pointers, so that a program that never asks for it does not link the receiver.
struct MAY_ALIAS ProtocolSlot {
    ProtocolStream *stream;
    Start_function start;
    Receive_function receive;
};

// Gathers packets from bytes that come in pieces of any size.
struct MAY_ALIAS PacketReceiver {
    Bytes buffer;
    int capacity;

    // Where the body of the packet that PacketReceiver_Take just completed ends, or 0.
    int bodyEnd;

    // Runs of bytes that were dropped: too short, too long, or with a wrong checksum.
    uint32_t damaged;

    // Past the capacity, this only records that the packet is too long.
    int gathered;
};

// Reads a body's fields. Past the end it gives zeros and sets failed, so one check at the end is enough.
struct MAY_ALIAS BodyReader {
    Bytes buffer;
    int position;
    int end;
    bool failed;

    // The tag of the field that BodyReader_NextField read.
    int tag;

    // The field's number, or how many bytes it holds. They end at position.
    uint64_t value;
};

// A reply as it is put together. Its buffer has room for the longest.
struct MAY_ALIAS ReplyWriter {
    Bytes buffer;
    int end;

    // What an error reply adds to its LinkError.
    uint64_t detail;
};

// Stream mode: hunts for a sync word, then gathers a payload of fixed size, as in a decode request.
struct MAY_ALIAS StreamReceiver {
    bool active;
    RequestType input;

    // Write the sync word and the frame, and nothing for a failure, in place of a result packet.
    bool bareFrames;

    // The buffer of the request that started the stream, which no later request will need.
    Bytes payload;

    int payloadBytes;
    uint64_t sync;
    uint64_t syncMask;
    int syncBytes;
    int syncErrors;

    // The last bytes seen while hunting, and how many more must pass before they can be a whole sync word.
    uint64_t window;
    int warmUp;

    // Negative while hunting.
    int gathered;
};

// The device's end of the link, with no I/O. Set the limits, call LinkServer_Start and LinkServer_PowerUp, then
// pass every byte received to LinkServer_Receive and send what it leaves in output.
struct MAY_ALIAS LinkServer {
    // The bytes that the port can hold while a frame is being decoded.
    int window;

    // The longest request body, from LinkServer_SmallestRequest to the largest.
    int maxRequest;

    // The largest budget that a host may set. Not zero.
    uint64_t queryLimit;

    Bytes name;
    int nameBytes;

    Session session;
    ProtocolSlot protocol;

    // After LinkServer_Receive, send so many bytes of this.
    Bytes output;

    int outputBytes;

    PacketReceiver receiver;
    BodyReader body;
    ReplyWriter reply;
    StreamReceiver stream;
    uint32_t requests;
    uint32_t refused;
    bool poweringUp;
};

// The start of a link's memory. Its buffers, then its code and decoder, follow.
struct MAY_ALIAS LinkHandle {
    size_t seal;
    LinkServer server;
    uint8_t name[32];
};

// A received frame, and the means to decode one line of it.
struct MAY_ALIAS Square {
    Code code;
    Meter meter;

    // The soft values, and after Square_Scale their ratios. Negative means 1.
    Shorts values;

    // The ratios of the line to decode, in fixed point.
    Ints line;

    SoftOutput output;
    int visits;

    Ints costs;
};

// Decodes rows and columns in turn, until the decisions are a codeword.
struct MAY_ALIAS Sweeps {
    // How many the last run took.
    int count;

    Shorts extrinsic;
};

// Moves a codeword to likelier ones nearby.
struct MAY_ALIAS Neighbours {
    // A byte for each row and then one for each column, which is 1 if it is in the grid.
    Bytes chosen;
    int gridCost;
};

// Laid out as C's srgrand_product_options. Zero is the default of every field.
struct MAY_ALIAS ProductOptions {
    uint64_t maxSteps;
    uint16_t maxIterations;

    // Pure noise is delivered with a probability of at most 2 to the minus this.
    uint16_t falseAcceptBits;

    uint32_t lineQueries;
    uint64_t reserved;
};

// Decodes the square product of a component code from soft values.
struct MAY_ALIAS IterativeDecoder {
    Square square;
    Sweeps sweeps;
    Neighbours neighbours;
    ProductOptions options;
    Bytes other;
};

// The start of a product decoder's memory. Its buffers follow.
struct MAY_ALIAS ProductHandle {
    size_t seal;
    Code component;
    IterativeDecoder core;
};

// A link, as data. It is laid out as C's srgrand_protocol, which documents each field.
struct MAY_ALIAS Protocol {
    uint64_t sync;
    uint64_t preamble;
    uint64_t headerMask;
    uint64_t headerValue;
    uint64_t filler;
    int syncBits;
    int preambleBits;
    Framing framing;
    int flags;
    uint32_t lineTaps;
    uint32_t whiteningPoly;
    uint32_t whiteningSeed;
    int frameBits;
    int framesPerSync;
    int minBytes;
    int maxBytes;
    int lengthOffset;
    int lengthMask;
    int lengthAdd;
    HeaderRule header;
    int uncheckedBytes;
    int crcWidth;
    int crcFlags;
    uint32_t crcPoly;
    uint32_t crcInit;
    uint32_t crcXorOut;
    int reserved0;
    uint64_t reserved1;
    uint64_t reserved2;
    uint64_t reserved3;
};

// The latest symbols, each as its magnitude above its bit. Indices run up to size and then all move down
// by that much, so they never overflow, and a negative one is a symbol of the lap before.
struct MAY_ALIAS SymbolRing {
    int size;

    // The index that the next symbol will have.
    int end;

    Bytes symbols;

    // Where the stream began, or began again.
    int first;
};

// A candidate's bits after the line code and whitening, under a guess, by offset from its start.
struct MAY_ALIAS DataBits {
    // The symbols between the sync pattern or flags.
    int count;

    // The wrong bits of the opening flag, and above them those of the closing one.
    uint32_t flagErrors;

    Halves words;
    Indices stuffedBefore;
    uint32_t taps;
    bool isHdlc;
    int stuffed;
    int illegal;
};

// The syndrome and columns of a frame. A CRC's lie at the top of the low 32 bits.
struct MAY_ALIAS FrameCheck {
    // Takes the place of the CRC, if its length is not zero.
    Code code;

    // The checks that a wrong guess at symbols has to pass.
    int checks;

    Halves nibbles;
    Halves powers;
    uint32_t poly;
};

// The aircraft addresses lately heard in clean frames. Time is counted in candidates.
struct MAY_ALIAS AddressBook {
    // The addresses held.
    int count;

    // An address under the life that it has left, or zero.
    Ints slots;
    int clock;
};

// The rules of Mode S. Its syndromes lie in bits 8 to 31.
struct MAY_ALIAS ModeSParity {
    AddressBook heard;
};

// Gives symbols without their neighbours' share, in the form of SymbolRing.
struct MAY_ALIAS Equaliser {
    bool isActive;

    int from;
    int to;
    int scale;
    int decidedWeight;
    int receivedWeight;
};

// The costs of flips, in quarters of a bit. Sums of evidence are in FixedPoint.
struct MAY_ALIAS Odds {
    // All magnitudes are alike, so they say nothing.
    bool isHard;

    Equaliser equaliser;
    Indices doubts;
    int scale;
    int dearest;
};

// A stretch of symbols that may be a frame, with all that is needed to read and to check it.
struct MAY_ALIAS Candidate {
    Protocol protocol;
    SymbolRing ring;
    DataBits data;
    FrameCheck check;
    ModeSParity modeS;
    Odds odds;
    Meter meter;

    // The frame under the present guess, once it has been read.
    Bytes frame;

    // The ring's index of the first symbol after the sync pattern or flag.
    int start;

    // The cost of none of its symbols being wrong, once it has been weighed.
    int doubt;

    // The symbols that differ from those received before any search, and the cost of the held ones.
    int givenFlips;

    int givenCost;

    // The data bits that give the length, among the 32 from fieldOffset on.
    uint32_t fieldBits;

    int fieldOffset;

    int fitOffset;
    int heldFrom;
};

// Limits on a repair, with zero for a default. It is laid out as C's srgrand_receiver_options.
struct MAY_ALIAS ReceiverSettings {
    uint64_t maxQueries;
    uint64_t maxSteps;

    // The greatest estimated chance that a delivered repair is wrong, times 2^32.
    uint32_t maxErrorChance;

    int flags;
    uint64_t reserved0;
    uint64_t reserved1;
    uint64_t reserved2;
};

// Keeps the likeliest frame found, and weighs it. Costs are in fixed point, and include the doubt.
struct MAY_ALIAS Verdict {
    // The likeliest frame, which is also where every frame is delivered from.
    Bytes frame;

    int length;
    int flips;
    int cost;
    bool isPlausible;

    int rivals;
};

// What is known of a delivered frame. It is laid out as C's srgrand_delivery.
struct MAY_ALIAS Delivery {
    // The index in the stream of the frame's first symbol.
    uint64_t position;

    uint64_t steps;
    int bits;
    Status status;
    uint8_t flags;
    uint16_t flips;

    // The estimated chance that the repair is wrong, times 2^32.
    uint32_t errorChance;

    // Its place among the frames that follow one sync pattern, from 0.
    int index;

    uint64_t reserved;
};

// The weakest of the symbols offered to it, in order, with ties by position.
struct MAY_ALIAS WeakList {
    int capacity;
    int count;

    Ints keys;

    // Keys up to this one were on earlier pages.
    int passed;
};

// Offers a verdict every frame that a candidate's listed symbols can make within a cost.
struct MAY_ALIAS Guesser {
    // The greatest cost still sought. It falls once a frame is found.
    int limit;

    // The bits of a syndrome that must be explained.
    uint64_t compared;

    CostWalk shapes;
    CostWalk flips;
};

// The two ways by which a candidate becomes a frame: as it is, or repaired.
struct MAY_ALIAS Repair {
    ReceiverSettings settings;
    Verdict verdict;
    Delivery delivery;

    WeakList weak;
    CostCensus census;
    Guesser guesser;
    int margin;
    int slackBits;
    int greatestLimit;
};

// Watches an HDLC stream. In its histories the latest symbol is lowest.
struct MAY_ALIAS FlagFinder {
    // The running totals of Marks.
    int sum;

    int squares;
    int longRuns;

    uint32_t taps;
    uint32_t mirroredTaps;

    // The symbols that bear on the last 8 data bits.
    uint32_t inReach;
    uint32_t inversion;
    uint32_t symbols;
    uint32_t bits;
    uint32_t weak;
    uint32_t weakCount;

    // The data bits that a weak symbol bears on.
    uint32_t doubtful;

    // 32 times the mean magnitude of about that many symbols.
    int level;
};

// Places where a flag may have ended, oldest first. Each keeps the stream's running totals, so that the stretch
// between two marks can be judged without reading it.
struct MAY_ALIAS Marks {
    int count;

    Ints fields;
    int capacity;
};

// Finds the candidates of an HDLC stream.
struct MAY_ALIAS HdlcFramer {
    FlagFinder finder;
    Marks starts;
    Marks ends;

    // Where the last exact flag ended, and the long runs up to there.
    int lastFlag;
    int lastFlagRuns;

    // The exact flag before that, the long runs between the two, and whether they have yet to be tried as a pair.
    int flagBefore;
    int runsBetween;
    bool hasPlainPair;

    // There are ends to try before the next symbol.
    bool isBusy;
};

// Watches a stream for a sync pattern.
struct MAY_ALIAS SyncFinder {
    // Of the last pattern found, in fixed point.
    int evidence;

    // Whether the data bits after it are inverted.
    bool inverts;

    // Whether it came well clear of the noise.
    bool wasStrong;

    uint32_t symbols;
    uint64_t bits;
};

// Reads a frame's length, and guesses at others.
struct MAY_ALIAS LengthField {
    // The field's bits, among the data bits from offset on.
    uint32_t mask;

    int offset;

    // The guess at the field's symbols.
    CostWalk guess;

    WeakList weak;
    int valueMask;
    uint32_t received;
};

// Tries the lengths that one frame of any framing but HDLC may have.
struct MAY_ALIAS CountedRepair {
    LengthField field;

    // The ring's index of the frame's first symbol.
    int start;

    // The frame's place after its sync pattern.
    int index;

    // The surest repair so far. Attempt 0 is the frame's own length, and the guesses follow.
    int bestAttempt;
    uint32_t bestChance;
    int ownLength;
};

// Finds the candidates of every framing but HDLC.
struct MAY_ALIAS CountedFramer {
    SyncFinder sync;
    CountedRepair frame;
    CountedFramer_Stage stage;

    // The next symbol to hunt in, and the first at which a sync pattern may begin.
    int scan;
    int free;

    // Where a sync pattern would end if it came straight after the last batch.
    int due;

    // The ring must reach this index before there is more to do.
    int needed;

    int length;
};

// Turns chips into symbols, both in the form of SymbolRing.
struct MAY_ALIAS ManchesterPairs {
    // Whether the pairing is sought. Otherwise the first chip begins a pair.
    bool seeks;

    int previous;
    // Whether the last chip was the first of a pair.
    bool endsPair;

    // Running sums of the differences, over about 16 bits, within the present pairs and between them.
    int within;
    int between;
};

// Turns a stream of symbols into frames. Set the protocol, the settings and any code, see that
// ProtocolRules passes them, and call SymbolReceiver_Start.
struct MAY_ALIAS SymbolReceiver {
    Candidate candidate;
    Repair repair;
    HdlcFramer hdlc;
    CountedFramer counted;
    ManchesterPairs pairs;
    uint64_t pushed;
    bool isHdlc;
    bool isManchester;
    bool hasFrame;
    bool isEnding;
};

// The start of a receiver's memory. Its buffers follow.
struct MAY_ALIAS ReceiverHandle {
    size_t seal;
    SymbolReceiver core;
};

// The start of an srgrand_soft_output. Its buffers follow it.
struct MAY_ALIAS SoftOutputHandle {
    size_t seal;
    PosteriorDecoder core;
};

struct MAY_ALIAS SoftOutputOptions {
    uint64_t maxSteps;
    int llrScale;
    int flags;
    uint32_t visits;
    uint32_t listSize;
    uint64_t reserved[5];
};

struct MAY_ALIAS SoftOutputResult {
    uint64_t steps;
    int listed;
    uint32_t unlistedChance;
    uint64_t reserved;
};

struct MAY_ALIAS Crc {
    uint32_t width;
    uint32_t flags;
    uint64_t poly;
    uint64_t init;
    uint64_t xorout;
};

struct MAY_ALIAS Options {
    uint64_t maxQueries;
    uint64_t falseAcceptOneIn;
    uint64_t maxSteps;
    int order;
    int flags;
    int tier;
    int maxWeight;
    int queryRate;
    int maxMaskSize;
    int maskSize;
    int maskThreshold;
    int burstCost;
    int flipCost;
    int llrScale;
    uint32_t maxErrorChance;
    uint64_t classCosts[1];
    uint64_t classThresholds[2];
    uint32_t protectedStart;
    uint32_t protectedBits;
    uint64_t distance;
    uint64_t reserved[6];
};

struct MAY_ALIAS Info {
    uint64_t maxQueries;
    int bits;
    int checks;
    int symbolBits;
    int tier;
    uint64_t reserved[5];
};

struct MAY_ALIAS LinkConfig {
    uint64_t queryLimit;
    int window;
    int maxRequest;
    uint8_t name[32];
    uint64_t reserved[4];
};

// SetOptions. It replaces all the options, and an option that it leaves out has its default.
struct MAY_ALIAS OptionRequest {
    Settings settings;
    int workspace;
    int pinsAt;
    int pinBytes;
    int valuesAt;
    int valueBytes;
    int fieldStart;
    int fieldWidth;
};

// Stream mode with a protocol: the input is channel symbols, and each frame in them gets a result.
struct MAY_ALIAS ProtocolStream {
    SymbolReceiver receiver;
    bool isHard;

    // The symbols of the next byte of input that have been pushed already.
    int ahead;
};

// ==== Functions that are used before they are defined ================================================================

static NOINLINE Bytes Arena_TakeBytes(Arena *self, int count);
static void Bits_ClearPadding(Bytes frame, int length);
static NOINLINE uint64_t Counting_LargeQueryNumber(Indices pattern, int weight, int n);
static bool Counting_IsSmall(int weight, int n);
static uint64_t Counting_SmallQueryNumber(Indices pattern, int weight, int n);
static uint64_t Counting_HugeQueryNumber(Indices pattern, int weight, int n);
static uint64_t Division_BySmall(uint64_t dividend, uint32_t divisor);
static int FixedPoint_Log2OfOnePlus(int x);
static inline uint32_t PortableKernels_CountByNibble(uint32_t bits);
static inline void BucketSort_Deal(Ints keys, int count, int limit, Bytes heads, Bytes next);
static inline void BucketSort_ChainFour(Ints keys, int first, int limit, int shift, Bytes heads, Bytes next);
static inline void BucketSort_Chain(Ints keys, int index, int limit, int shift, Bytes heads, Bytes next);
static inline bool BucketSort_Collect(Ints keys, Bytes heads, Bytes next, Ints sorted, int wanted);
static NOINLINE int CKernels_ReduceBySlots(Words columns, Indices positions, int count, uint32_t syndrome,
                                           Halves patterns, Halves pivots);
static inline bool CKernels_Place(Halves patterns, uint32_t column, aliased_uint32_t *pattern);
static inline bool CKernels_PlaceWithOneTest(Halves pivots, Halves patterns, uint32_t column,
                                             aliased_uint32_t *pattern);
static inline Indices CKernels_ListBits(uint32_t bits, int position, Indices next);
static inline int CKernels_SlotOf(uint32_t bits);
static inline void CKernels_MakeFourKeys(Shorts soft, int position, int offset, Ints keys);
static inline uint32_t CKernels_SmearSigns(Shorts soft, int shift);
static inline uint32_t UnrolledKernels_SumFour(Halves tables, Bytes bytes);
static void ChaCha20_QuarterRound(Halves state, int first, int second, int third, int fourth);
static uint32_t ChaCha20_RotateLeft(uint32_t value, int count);
static void Code_View(Code *self, int length);
static bool Code_WordsAreConsistent(const Code *self);
static bool Code_SolverIsConsistent(Code *self);
static void CodeBuilder_FindEvenWeight(Words table, int length, int checks);
static bool CodeBuilder_MarksEveryColumn(Words table, int length, uint64_t checkSum);
static void CodeBuilder_SetEvenWeight(Words table, int length, uint64_t candidate);
static int CodeBuilder_Solve(Words table, int length, int checks);
static bool CodeBuilder_Pivot(Words table, int solver, int checks, int rank, uint64_t column);
static bool CodeBuilder_DropDependentChecks(Words table, int length, int checks, int rank);
static uint64_t CodeBuilder_Apply(Words table, int solver, int rows, uint64_t column);
static void CodeBuilder_SetIdentity(Words table, int solver, int rows);
static uint64_t CodeTable_Shape(int length, int checks, int symbolBits, int flags);
static int CodeTable_CheckMapAt(int length);
static int CodeTable_SolverAt(int length);
static int CodeTable_OffsetsAt(int length, int checks);
static int CodeTable_OffsetCount(int length, int checks, int flags);
static int CodeTable_Size(int length, int checks, int flags);
static bool CodeTable_IsValidShape(int length, int checks, int symbolBits, int flags);
static uint64_t ConstantTables_Absorb(uint64_t sum, Words words, int from, int to);
static int CrcCode_PositionOf(int exponent, int length, int width, int options);
static int CrcCode_ValueBit(int exponent, int width, int options);
static int CrcCode_PlaceOf(int bit, int width, int options);
static uint64_t CrcColumns_Column(CrcColumns *self, int position);
static NOINLINE uint64_t CrcColumns_Reverse(const CrcColumns *self, uint64_t bits);
static void Encoder_TransformIfPolar(Code *code, Bytes frame);
static void Encoder_AddRows(Words table, int row, Bytes input, int inputLength, Bytes output, int outputLength);
static inline uint32_t FirstPatterns_Remainder(const FirstPatterns *self, ColumnSource *source, uint32_t sum);
static void HashChains_Allocate(HashChains *self, Arena *arena, int leastBuckets, int entryLimit);
static bool HashChains_Clear(HashChains *self);
static bool HashChains_Add(HashChains *self, uint64_t key, int entry);
static int HashChains_Head(const HashChains *self, uint64_t key);
static bool MinimumWeight_RulesOut(Code *code, int weight, Indices chosen, uint64_t *stepsLeft);
static inline uint32_t PairHash_Mix(uint32_t sum, uint32_t seed);
static inline uint32_t PairHash_Start(uint32_t mixed, uint32_t span);
static inline uint32_t PairHash_Place(uint32_t mixed, int quarter);
static void PairIndex_Allocate(HashChains *index, Arena *arena, int maxLength, int tier);
static uint64_t PairIndex_Sum(Words table, int entry);
static bool PairIndex_Fill(HashChains *index, Code *code);
static void PolarTransform_Apply(Bytes frame, int length);
static void PolarTransform_ToOutputColumns(Words table, int length);
static uint64_t PolarTransform_InputColumn(Words table, int index);
static bool PolarTransform_InputBit(Bytes frame, int length, int index);
static uint64_t PolynomialCode_TimesX(uint64_t remainder, int degree, uint64_t lowTerms);
static void RandomCode_DrawColumns(Words table, int length, int checks, Halves stream, uint64_t frameCounter);
static void ShiftRegister_Allocate(ShiftRegister *self, Arena *arena);
static void ShiftRegister_SetFeedback(ShiftRegister *self, uint64_t taps);
static uint64_t ShiftRegister_Move(const ShiftRegister *self, uint64_t contents, int moves);
static NOINLINE uint64_t ShiftRegister_Take(const ShiftRegister *self, uint64_t contents, Bytes frame, int byteCount,
                                            bool lowBitFirst);
static uint32_t ShiftRegister_Reflect(uint32_t bits);
static NOINLINE uint64_t SyndromeTables_AnySyndrome(const SyndromeTables *self, Code *code, Bytes frame);
static inline int SyndromeTables_FirstByteTable(Code *code);
static uint32_t SyndromeTables_SumHalf(const SyndromeTables *self, Code *code, Halves tables, Bytes frame);
static uint32_t SyndromeTables_SumNibbleTables(Halves tables, int table, Bytes frame, int byteCount);
static void SyndromeTables_FillHalf(const SyndromeTables *self, Code *code, Halves tables, bool high);
static bool CleanCopy_IsSilent(Bytes bytes, int start, int length);
static int CleanCopy_FirstColumn(Code *code, int length);
static uint64_t CleanCopy_Offset(Code *code, int length);
static void HardCopies_Vote(Bytes copies, int count, int length, Bytes frame, Bytes mask);
static int HardCopies_Tally(Bytes copies, int count, int length, int chair, int leastDissent, Bytes frame, Bytes mask);
static void HardCopies_Take(Bytes copies, int copy, int length, Bytes frame);
static inline void PositionList_AllocatePositions(PositionList *self, Arena *arena, int maxLength, int tier);
static int ProtectedField_Count(const ProtectedField *self);
static bool ProtectedField_Holds(const ProtectedField *self, int position);
static int Reception_AppendSide(const Reception *self, Indices positions, int count, bool masked);
static void Reliability_Allocate(Reliability *self, Arena *arena, int maxLength);
static int Reliability_Weakest(Reliability *self, int rank);
static int Reliability_CountBelow(const Reliability *self, int magnitude);
static int Reliability_FromHeap(Reliability *self, int rank);
static void Reliability_Sink(const Reliability *self, int hole, int key, int heapSize);
static void SoftCopies_Sum(Shorts copies, int count, int length, int format, Shorts soft);
static int SoftCopies_Signed(int value, int format);
static int SoftCopies_Clip(int value, int limit);
static int SoftReader_KeyOf(const SoftReader *self, int position);
static int SoftReader_Sent(const SoftReader *self, int position);
static int SoftReader_NextBelow(const SoftReader *self, int at, int magnitude);
static int Completion_NextIndex(Problem *problem, int from, uint64_t column);
static int Completion_NextPair(Problem *problem, int from, uint64_t sum);
static bool Elimination_Solve(Elimination *self, Words columns, int count, uint64_t syndrome);
static bool Meter_Spend(Meter *self, int steps);
static inline SearchEnd Problem_LookUp(Problem *self, int weight, int from, bool pairs, uint64_t rest);
static SearchEnd Problem_LookUpIn(Problem *problem, int weight, int from, bool pairs, uint64_t rest);
static Words Problem_GatherColumns(Problem *self);
static SearchEnd Problem_Offer(Problem *self, int weight);
static inline bool RequiredField_Bisect(const RequiredField *self, uint32_t value);
static bool RequiredField_Scan(RequiredField *self, uint32_t value);
static SearchEnd SolutionWalk_Offer(Problem *problem, Elimination *elimination, uint64_t pivots, int choice);
static inline SearchEnd Veto_Judge(Veto *self, Indices pattern, int weight, PositionList *list, Meter *meter);
static void Veto_Readmit(Veto *self);
static SearchEnd Veto_Ask(Veto *veto, Indices pattern, int weight, PositionList *list, Meter *meter);
static int CodewordList_PlaceOf(const CodewordList *self, int rank, int index);
static int Estimator_VisitsFor(int length, uint64_t queries);
static int Estimator_StepsPerVisit(Problem *problem, int length);
static void Estimator_Relist(const Estimator *self, Problem *problem, Reception *reception);
static int Estimator_Explore(Estimator *self, Problem *problem, int limit, int maxVisits, int stepsPerVisit);
static bool Estimator_AddRivals(Estimator *self, Problem *problem, int depth, int from, int cost, uint64_t rest);
static uint64_t Estimator_Odds(const Estimator *self, int cost);
static void FlipCosts_ListBySoftValues(PositionList *list, Reception *reception, Ints costs, int llrScale);
static void FlipCosts_ListByMask(PositionList *list, Reception *reception, Ints costs, int guessedFlips);
static int FlipCosts_Sharpen(Ints costs, int count, Indices repair, int weight);
static int FlipCosts_Doubled(int cost, int times);
static uint64_t FlipCosts_EstimateScale(Reliability *reliability);
static void InformationSet_Eliminate(const InformationSet *self, int from, int count, uint64_t pivot, uint64_t change);
static void InformationSet_Sort(const InformationSet *self, Ints costs, int count);
static void InformationSet_Sink(const InformationSet *self, int key, int hole, int count);
static bool Likelihoods_Rescale(Likelihoods *self, Meter *meter, int cost);
static void SoftOutput_SumTails(SoftOutput *self);
static bool SoftOutput_Walk(SoftOutput *self, Meter *meter);
static int SoftOutput_CostOfPivots(const SoftOutput *self, uint64_t pivots);
static bool SoftOutput_AddCodeword(SoftOutput *self, Meter *meter, int depth, int freeCost, uint64_t pivots);
static bool SoftOutput_AddUnseen(SoftOutput *self, Meter *meter, int depth, int freeCost, int next);
static uint64_t SoftOutput_AddToPattern(SoftOutput *self, int depth, int cost);
static bool SoftOutput_List(SoftOutput *self, Meter *meter, int depth, int cost, uint64_t pivots);
static void SoftOutput_ShareOutUnseen(const SoftOutput *self);
static void SoftOutput_Finish(const SoftOutput *self, int index, int cost, int openCost, uint64_t unseen);
static inline void Tails_Allocate(Tails *self, Arena *arena, int maxLength);
static void Tails_Sum(const Tails *self, Ints costs, int count);
static inline int Tails_TwoOrMoreFrom(const Tails *self, int index, int parity);
static void VisitPlan_Allocate(VisitPlan *self, Arena *arena, int maxLength);
static void VisitPlan_Make(VisitPlan *self, InformationSet *set, int visits);
static void VisitPlan_Count(VisitPlan *self, int grade, int visits);
static SearchEnd BurstOrder_TryShape(const BurstOrder *self, Problem *problem, int weight, int bursts);
static int Classes_Cost(const Classes *self, int grade);
static int GradedOrder_DearestCost(const GradedOrder *self);
static int GradedOrder_AppendClass(const GradedOrder *self, Indices positions, int count, Reliability *reliability,
                                   int grade);
static SearchEnd GradedOrder_TryCost(const GradedOrder *self, Problem *problem, int level, int *nextLevel);
static inline int Share_SetUpSteps(int weight, int classCount);
static inline void Share_Allocate(Share *self, Arena *arena);
static SearchEnd Share_Try(const Share *self, Problem *problem, int weight, bool onlyCount);
static SearchEnd Share_Guess(const Share *self, Problem *problem, int weight);
static int OrbgrandOrder_FlipCostOf(int count, int weakest, int median);
static SearchEnd RankSumSearch_Run(Problem *problem, Reliability *reliability, int flipCost);
static inline int RankSumSearch_LeastSum(int weight);
static inline int RankSumSearch_GreatestSum(int weight, int count);
static SearchEnd RankSumSearch_TrySingle(Problem *problem, int index);
static SearchEnd RankSumSearch_TrySum(Problem *problem, int weight, int sum, bool onlyCount);
static SearchEnd RankSumSearch_TryPairs(Problem *problem, int weight, int from, int sum, uint64_t rest);
static int RankSumSearch_FindPair(Words columns, int first, int sum, uint64_t rest);
static int LeastSumSolver_WritingSteps(int weight, int rank);
static bool LeastSumSolver_Solve(LeastSumSolver *self, Problem *problem, Reliability *reliability);
static inline uint64_t LeastSumSolver_Reduced(const LeastSumSolver *self, uint64_t column, uint64_t pivotRows);
static inline void LeastSumSolver_AddPivot(LeastSumSolver *self, uint64_t pivot, uint64_t change, int magnitude);
static bool LeastSumSolver_Walk(LeastSumSolver *self, Problem *problem, Reliability *reliability, uint64_t pivots,
                                int cost);
static inline bool LeastSumSolver_MayFit(const LeastSumSolver *self, uint64_t pivots, int cost);
static inline bool LeastSumSolver_HasRoom(const LeastSumSolver *self, Problem *problem, int cost, int next, int more);
static bool LeastSumSolver_TryOneMore(LeastSumSolver *self, Problem *problem, Reliability *reliability, uint64_t pivots,
                                      int cost, int next);
static bool LeastSumSolver_Consider(LeastSumSolver *self, Problem *problem, Reliability *reliability, uint64_t pivots,
                                    int cost);
static void LeastSumSolver_Write(const LeastSumSolver *self, Indices pattern, int chosen, uint64_t pivots);
static SearchEnd LeastSumSolver_OfferToVeto(const LeastSumSolver *self, Problem *problem, Reliability *reliability,
                                            int weight);
static int LeastSumSolver_IndexAt(const LeastSumSolver *self, int place);
static inline int LeastSumSolver_PlaceOfLowest(const LeastSumSolver *self, uint64_t rows);
static uint64_t SgrandOrder_Patience(uint64_t budget);
static void SumCensus_Bound(WorstCase *worst);
static bool SumCensus_Restrict(Problem *problem, Reliability *reliability, Halves table, int *sum);
static uint64_t SumCensus_Count(Problem *problem, Reliability *reliability, Halves table, int sum);
static inline void SumCensus_Start(Halves table, int cost, int room);
static void SumCensus_Add(Halves table, int cost, int room, bool staysSmall);
static int SumCensus_Halvings(int sum);
static uint64_t SumCensus_Unpack(uint32_t entry);
static uint32_t SumCensus_AddLarge(uint32_t greater, uint32_t lesser);
static int DirectLookup_RepairPair(Problem *problem, Reception *reception, Bytes frame);
static bool DirectLookup_Flip(Meter *meter, int queries, Bytes frame, int position);
static bool DirectLookup_IsListed(Reception *reception, int position);
static int DirectLookup_ListedBefore(Reception *reception, int position);
static SearchEnd LeanSearch_GuessByWeight(LeanSearch *self, Problem *problem, bool isLong);
static SearchEnd LeanSearch_TestSpan(Problem *problem);
static SearchEnd LeanSearch_Number(Problem *problem, int weight);
static SearchEnd LeanSearch_Guess(LeanSearch *self, Problem *problem, int weight, int completed, uint64_t patterns);
static SearchEnd LeanSearch_OfferTriple(LeanSearch *self, Problem *problem, int weight, int index, uint32_t rest);
static inline int PatternLookup_Follow(Problem *problem, FirstPatterns *patterns, Indices positions);
static inline int PatternLookup_FindOneOrTwo(Problem *problem, FirstPatterns *patterns, Indices positions);
static NOINLINE uint64_t PatternLookup_NumberInMask(Reception *reception, Indices positions, int weight);
static inline uint64_t PatternLookup_Number(Indices pattern, int weight, int count);
static inline uint32_t PatternLookup_NumberOfTwo(uint32_t count, uint32_t first, uint32_t second);
static inline uint32_t PatternLookup_NumberOfThree(uint32_t count, uint32_t first, uint32_t second, uint32_t third);
static inline bool ShortList_Suits(Problem *problem, int *steps);
static inline bool ShortList_Pay(Problem *problem, int steps);
static inline bool ShortList_Walk(const ShortList *self, Problem *problem, int nullity, SearchEnd *end);
static SearchEnd ShortList_Take(const ShortList *self, Problem *problem, uint32_t pattern);
static inline void ShortRanks_Allocate(ShortRanks *self, Arena *arena, int tier);
static inline uint64_t ShortRanks_Unpack(const ShortRanks *self, uint32_t pattern, int weight, int count,
                                         Indices indices);
static inline uint32_t ShortRanks_NumberInWord(Indices indices, int weight, int count);
static inline SearchEnd SrgrandOrder_Search(const SrgrandOrder *self, Problem *problem, Elimination *elimination);
static SearchEnd WeightSearch_Run(Problem *problem, Elimination *elimination, Strategy forced);
static void WeightSearch_Bound(Problem *problem, WorstCase *worst, int count);
static SearchEnd WeightSearch_Find(Problem *problem, Elimination *elimination, Strategy forced);
static uint64_t WeightSearch_GuessingSteps(Problem *problem, uint64_t patterns, uint64_t level, uint64_t lighter,
                                           uint64_t lighterStill, Strategy *strategy);
static Strategy WeightSearch_Available(Problem *problem, Strategy wanted, int weight);
static int SymbolListing_Append(Indices positions, int count, int first, int symbolBits);
static SearchEnd SymbolOrder_TrySubset(const SymbolOrder *self, Problem *problem, Elimination *elimination, Pins *pins,
                                       int weight);
static uint64_t SymbolOrder_AsErrors(Elimination *elimination, uint64_t pivotRows, int lastColumn);
static uint64_t SymbolOrder_NumberInSubset(const SymbolOrder *self, uint64_t errors, int weight, bool *allWrong);
static SearchEnd SymbolOrder_Offer(const SymbolOrder *self, Problem *problem, Pins *pins, int weight, uint64_t errors);
static inline int OrderSwitch_ListByWeight(const OrderSwitch *self, Problem *problem, Reception *reception);
static inline SearchEnd OrderSwitch_SearchByWeight(OrderSwitch *self, Problem *problem);
static SearchEnd OrderSwitch_SearchByLeastSum_refLeastSumSolver(OrderSwitch *self, Problem *problem,
                                                                Reliability *reliability, LeastSumSolver *solver);
static int CrcDecoder_EntrySteps(const CrcDecoder *self);
static int CrcDecoder_FirstMatch(CrcDecoder *self, uint64_t column, int above);
static void CrcDecoder_GatherColumns(CrcDecoder *self, int from, int to);
static int CrcDecoder_ListWeakest(CrcDecoder *self);
static void CrcDecoder_RepairByRank(CrcDecoder *self, Bytes frame, int count, Outcome *outcome);
static int CrcDecoder_FlipCost(CrcDecoder *self);
static void CrcDecoder_GatherByRank_int(CrcDecoder *self, int count);
static SearchEnd CrcDecoder_CompleteByRank_int(CrcDecoder *self, int weight, int from, int sum);
static SearchEnd CrcDecoder_Test(CrcDecoder *self, int index, uint64_t column);
static bool CrcDecoder_AddColumn(CrcDecoder *self, int index, uint64_t *sum);
static bool CrcDecoder_IsNext(const CrcDecoder *self, int index);
static int CrcDecoder_PositionAt(CrcDecoder *self, int index);
static bool CrcDecoder_NeedsRepair(CrcDecoder *self, Bytes frame, int length, Outcome *outcome);
static void CrcDecoder_RepairByWeight(CrcDecoder *self, Bytes frame, int count, Outcome *outcome);
static bool CrcDecoder_Begin(CrcDecoder *self, int count, Outcome *outcome);
static bool CrcDecoder_Conclude(CrcDecoder *self, SearchEnd end, Outcome *outcome);
static void CrcDecoder_Deliver(const CrcDecoder *self, Bytes frame, Outcome *outcome);
static void FrameDecoder_RepairByPatterns(FrameDecoder *decoder, Bytes frame, Outcome *outcome);
static bool FrameDecoder_SetLength(FrameDecoder *self, int length);
static NOINLINE bool FrameDecoder_Resize(FrameDecoder *self, int byteCount);
static void FrameDecoder_TakeColumns(FrameDecoder *self, bool withPairs);
static void FrameDecoder_ChoosePaths(FrameDecoder *self);
static inline void FrameDecoder_Decode(FrameDecoder *self, Bytes frame, Evidence evidence, Bytes mask,
                                       Outcome *outcome);
static void FrameDecoder_DecodeSoft(FrameDecoder *self, Shorts soft, Bytes frame, Outcome *outcome);
static bool FrameDecoder_NeedsRepair(FrameDecoder *self, Bytes frame, Outcome *outcome);
static bool FrameDecoder_DraftNeedsRepair(FrameDecoder *self, Bytes frame);
static inline void FrameDecoder_RepairBits(FrameDecoder *self, Bytes frame, Evidence evidence, Bytes mask,
                                           Outcome *outcome);
static NOINLINE void FrameDecoder_RepairByIndexes(FrameDecoder *self, Bytes frame, Outcome *outcome);
static inline bool FrameDecoder_BeginsLookup(FrameDecoder *self);
static inline void FrameDecoder_DeliverOrRepair(FrameDecoder *self, Bytes frame, int flips, Outcome *outcome);
static inline void FrameDecoder_RepairSoft(FrameDecoder *self, Shorts soft, Bytes frame, Outcome *outcome);
static void FrameDecoder_Repair(FrameDecoder *self, Bytes frame, Outcome *outcome);
static int FrameDecoder_TakeDraft(const FrameDecoder *self, Bytes frame);
static void FrameDecoder_Deliver(const FrameDecoder *self, Bytes frame, int flips, Outcome *outcome);
static inline void Limits_Configure_ulong(Limits *self, Settings *settings, uint64_t budget);
static bool Limits_Begin(const Limits *self, Problem *problem, int maskSize, int symbolBits, Outcome *outcome);
static inline void Limits_Conclude(Problem *problem, SearchEnd end, int symbolBits, Outcome *outcome);
static NOINLINE uint64_t Limits_BudgetFor(const Limits *self, int maskSize);
static NOINLINE void Limits_Fail(Problem *problem, SearchEnd end, int symbolBits, Outcome *outcome);
static void Outcome_Set(Outcome *self, Status status, uint64_t queries);
static uint64_t PosteriorDecoder_Cap(const PosteriorDecoder *self);
static int PosteriorDecoder_CostOf(int key, uint32_t scale);
static void PosteriorDecoder_Write(const PosteriorDecoder *self, Ints rightAsReceived, Shorts ratios);
static uint32_t PosteriorDecoder_ShareOf(const PosteriorDecoder *self, uint64_t part);
static uint64_t QueryBudget_Default(Code *code);
static uint64_t QueryBudget_ForCrc(int width);
static uint64_t QueryBudget_ForFalseAccepts(int checks, uint64_t oneIn);
static uint64_t QueryBudget_ForMask(int maskSize, int rate);
static inline FirstPatterns *Repairer_FirstPatterns(const Repairer *self);
static void Repairer_AllocateLean(Repairer *self, Arena *arena, Words columns, int room);
static void Repairer_SearchLean(Repairer *repairer, Problem *problem, Reception *reception, Outcome *outcome);
static bool Repairer_HasEveryOrder(const Repairer *self);
static void Repairer_LinkEveryOrder(Repairer *self);
static bool Repairer_IsPlain(const Repairer *self);
static bool Repairer_IsLean(const Repairer *self);
static inline void Repairer_Allocate(Repairer *self, Arena *arena, int maxLength, int tier);
static inline void Repairer_Configure(Repairer *self, Settings *settings, Code *code);
static inline void Repairer_Run(Repairer *self, Problem *problem, Reception *reception, Outcome *outcome);
static uint64_t Repairer_MostSteps(const Repairer *self, Problem *problem, int length);
static void Repairer_SearchInAnyOrder(Repairer *repairer, Problem *problem, Reception *reception, Outcome *outcome);
static void Repairer_Judge(Repairer *repairer, Problem *problem, Reception *reception, Outcome *outcome);
static bool Settings_WantsConfidence(const Settings *self);
static bool Settings_NeedsEveryOrder(const Settings *self, int symbolBits);
static int Settings_MaskSizeFor(const Settings *self, int checks, int symbolBits);
static bool Settings_AreInRange(const Settings *self);
static bool Arguments_IsMisaligned(void *pointer);
static inline size_t Seals_Of(void *handle, HandleKind kind);
static int AddressBook_SlotFor(const AddressBook *self, int address);
static int Candidate_FlagSymbols(const Candidate *self);
static bool Candidate_IsHeld(const Candidate *self, int offset);
static void CountedFramer_Hunt(CountedFramer *self, Candidate *candidate);
static void CountedFramer_Await(CountedFramer *self, CountedFramer_Stage stage, int symbols);
static bool CountedFramer_TryFrame(CountedFramer *self, Candidate *candidate, Repair *repair);
static void CountedFramer_MoveOn(CountedFramer *self, Candidate *candidate);
static bool CountedRepair_TryOwnLength(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync,
                                       int length);
static bool CountedRepair_TryOtherLengths(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync);
static bool CountedRepair_Guess(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync, int only);
static bool CountedRepair_IsSure(CountedRepair *self, Repair *repair, int attempt);
static bool CountedRepair_Mend(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync,
                               bool isGuess);
static int CountedRepair_Earlier(const CountedRepair *self, Candidate *candidate, int symbols);
static int DataBits_FrameBits(const DataBits *self);
static void DataBits_Allocate(DataBits *self, Arena *arena, Protocol *protocol);
static void DataBits_Load(DataBits *self, Protocol *protocol, SymbolRing *ring, int start, int count, bool inverted);
static uint32_t DataBits_Read(const DataBits *self, int offset);
static void DataBits_Flip(DataBits *self, int offset);
static void DataBits_WriteFrame(const DataBits *self, Protocol *protocol, Bytes frame);
static int DataBits_PositionOf(const DataBits *self, Protocol *protocol, int offset);
static uint32_t DataBits_FlagEffect(const DataBits *self, int offset);
static uint32_t DataBits_Inside(const DataBits *self, int offset);
static uint32_t DataBits_AfterRuns(const DataBits *self, int offset);
static void DataBits_Tally(DataBits *self, int offset, int sign);
static void DataBits_Toggle(const DataBits *self, int offset);
static uint32_t DataBits_ErrorsOfFlag(const DataBits *self, SymbolRing *ring, int end, uint32_t flag);
static void DataBits_Dewhiten(const DataBits *self, Protocol *protocol);
static int64_t Equaliser_Without(int sum, int first, int second, int own);
static void Equaliser_Solve(Equaliser *self, int64_t dd, int64_t dr, int64_t rr, int64_t dy, int64_t ry, int64_t yy);
static int Equaliser_Value(const Equaliser *self, SymbolRing *ring, int index);
static int Equaliser_Decision(const Equaliser *self, int value);
static bool FlagFinder_Follows(const FlagFinder *self, uint32_t pattern);
static bool FlagFinder_WeakSymbolsExplain(const FlagFinder *self, uint32_t wrong);
static void FrameCheck_Allocate(FrameCheck *self, Arena *arena, Protocol *protocol);
static void FrameCheck_Prepare(FrameCheck *self, Protocol *protocol);
static uint64_t FrameCheck_Syndrome(const FrameCheck *self, Protocol *protocol, Bytes frame, int bits);
static uint64_t FrameCheck_Column(const FrameCheck *self, Protocol *protocol, int position, int bits);
static int FrameCheck_MessageEnd(Protocol *protocol, int bits);
static int FrameCheck_ValueBit(Protocol *protocol, int place);
static bool FrameCheck_IsOdd(Bytes frame, int firstByte, int bits);
static uint32_t FrameCheck_TimesX(const FrameCheck *self, uint32_t register_, int times);
static bool Guesser_SearchShape(Guesser *self, Candidate *candidate, Verdict *verdict, int mostFlips);
static bool Guesser_Offer(Guesser *self, Candidate *candidate, Verdict *verdict);
static bool HdlcFramer_Note(HdlcFramer *self, Candidate *candidate, Sighting sighting);
static bool HdlcFramer_TryPlainPair(HdlcFramer *self, Candidate *candidate, Repair *repair);
static bool HdlcFramer_TryOldestEnd(HdlcFramer *self, Candidate *candidate, Repair *repair);
static bool HdlcFramer_TryPair(const HdlcFramer *self, Candidate *candidate, Repair *repair, int start, int end);
static bool HdlcFramer_SignalGoesOn(const HdlcFramer *self, int now);
static bool HdlcFramer_LooksLikeFrame(const HdlcFramer *self, Candidate *candidate, int start, int end, int count);
static int HdlcFramer_PreambleEvidence(Candidate *candidate, int end);
static void HdlcFramer_DropStartsBefore(HdlcFramer *self, int index);
static int HeaderCheck_Strength(Protocol *protocol);
static bool HeaderCheck_IsPlausible(Protocol *protocol, Bytes frame, int bits);
static bool HeaderCheck_IsCallSign(Bytes frame, int start);
static bool HeaderCheck_SuitsAisType(int type, int bits);
static int LengthField_End(const LengthField *self);
static void LengthField_Allocate(LengthField *self, Arena *arena, Protocol *protocol);
static int LengthField_Read(LengthField *self, Candidate *candidate, int start, bool inverted);
static void LengthField_StartGuessing(LengthField *self, Candidate *candidate, int start);
static int LengthField_NextGuess(LengthField *self, Candidate *candidate, int flips);
static bool LengthField_AllowsRepair(const LengthField *self, Protocol *protocol);
static uint32_t LengthField_Reorder(const LengthField *self, Protocol *protocol, uint32_t bits);
static int LengthField_LengthOf(const LengthField *self, Protocol *protocol, uint32_t bits, bool forRepair);
static int LineCode_Degree(uint32_t poly);
static uint32_t LineCode_Mirror(uint32_t bits, int count);
static uint32_t LineCode_MirrorBytes(uint32_t bits);
static uint32_t LineCode_Decode(uint32_t taps, uint32_t before, uint32_t symbols);
static uint32_t LineCode_Effect(uint32_t taps, int distance);
static inline uint32_t LineCode_Latest(uint32_t taps, uint32_t history);
static void Marks_Allocate(Marks *self, Arena *arena, int capacity);
static int Marks_Index(const Marks *self, int mark);
static bool Marks_Is(const Marks *self, int mark, int kind);
static int Marks_Sum(const Marks *self, int mark);
static int Marks_Squares(const Marks *self, int mark);
static int Marks_LongRuns(const Marks *self, int mark);
static void Marks_Add(Marks *self, int index, int kind, int sum, int squares, int longRuns);
static void Marks_Remove(Marks *self, int mark);
static void Marks_BeginLap(const Marks *self, SymbolRing *ring);
static int ModeSDoubts_CostOfCodeBit(Candidate *candidate, int bit);
static bool ModeSDoubts_OnlyAddressChanged(Candidate *candidate, Verdict *verdict);
static int ModeSParity_LengthOf(int format);
static bool ModeSParity_IsCommon(int format);
static Overlay ModeSParity_OverlayOf(int format);
static bool ModeSParity_IsFamiliar(const ModeSParity *self, Bytes frame, uint64_t syndrome);
static bool ModeSParity_Passes(const ModeSParity *self, Bytes frame, uint64_t syndrome);
static int ModeSParity_AddressIn(Bytes frame);
static void Odds_Allocate(Odds *self, Arena *arena);
static void Odds_Prepare(const Odds *self);
static void Odds_Fit(Odds *self, SymbolRing *ring, int from, int to, int frameSymbols);
static bool Odds_Refine(Odds *self, SymbolRing *ring, int from, int to);
static int Odds_Cost(const Odds *self, int magnitude);
static int Odds_CostAt(const Odds *self, SymbolRing *ring, int index);
static int Odds_DoubtOf(const Odds *self, int cost);
static int Odds_Evidence(const Odds *self, SymbolRing *ring, int end, uint64_t pattern, int bits, uint32_t taps,
                         bool isPreamble);
static int Odds_PreambleEvidence(const Odds *self, SymbolRing *ring, Protocol *protocol, int end, uint32_t taps);
static int Odds_CostOfRarity(int oneIn, int least);
static void Odds_FitScale(Odds *self, SymbolRing *ring, int from, int to);
static void Presets_SetBle(Protocol *protocol, int channel, uint32_t accessAddress, uint32_t crcInit);
static void Presets_SetHdlc(Protocol *protocol, int minBytes, int maxBytes, HeaderRule header);
static void Presets_SetSync(Protocol *protocol, uint32_t sync, int syncBits, uint64_t preamble, int preambleBits);
static void Presets_SetCrc(Protocol *protocol, int width, uint32_t poly, uint32_t init, int flags);
static void Presets_SetLength(Protocol *protocol, int offset, int mask, int add, int minBytes, int maxBytes);
static uint32_t Protocol_Taps(const Protocol *self);
static int Protocol_Frames(const Protocol *self);
static int Protocol_LeastBits(const Protocol *self);
static int Protocol_MostBits(const Protocol *self);
static int Protocol_MostSymbols(const Protocol *self);
static bool Protocol_Has(const Protocol *self, int flag);
static bool ProtocolRules_HasValidSync(Protocol *protocol);
static bool ProtocolRules_HasValidWhitening(Protocol *protocol);
static bool ProtocolRules_HasValidSize(Protocol *protocol);
static bool ProtocolRules_HasValidLengthField(Protocol *protocol);
static bool ProtocolRules_HasValidCrc(Protocol *protocol);
static bool ProtocolRules_HasValidFiller(Protocol *protocol);
static bool ProtocolRules_Suits(Protocol *protocol, Code *code);
static bool ReceiverSettings_Repairs(const ReceiverSettings *self);
static uint64_t ReceiverSettings_Steps(const ReceiverSettings *self);
static bool Repair_TakeClean(Repair *self, Candidate *candidate);
static bool Repair_Mend(Repair *self, Candidate *candidate, int syncEvidence, int signalBits);
static int Repair_Least(int a, int b);
static bool Repair_TrustModeS(Candidate *candidate, uint64_t syndrome);
static int Repair_HeaderBits(Candidate *candidate);
static int Repair_ChooseChecks(Repair *self, Candidate *candidate);
static bool Repair_Search(Repair *self, Candidate *candidate, int limit);
static bool Repair_List(Repair *self, Candidate *candidate, int limit);
static void Repair_Deliver(Repair *self, Candidate *candidate, uint32_t errorChance);
static int SymbolReceiver_Push(SymbolReceiver *self, Bytes input, int start, int end, bool isSoft);
static int SymbolReceiver_Append(SymbolReceiver *self, Bytes input, int next, int end, bool isSoft);
static void SymbolReceiver_Work(SymbolReceiver *self);
static void SymbolReceiver_BeginLap(SymbolReceiver *self);
static void SymbolReceiver_Restart(SymbolReceiver *self);
static int SymbolRing_First(const SymbolRing *self);
static inline int SymbolRing_FromSoft(int value);
static void SymbolRing_Allocate(SymbolRing *self, Arena *arena, int size);
static inline void SymbolRing_Append(SymbolRing *self, int symbol);
static void SymbolRing_Restart(SymbolRing *self);
static void SymbolRing_BeginLap(SymbolRing *self);
static int SymbolRing_Lapped(const SymbolRing *self, int index);
static inline int SymbolRing_At(const SymbolRing *self, int index);
static bool SymbolRing_IsSteady_int(int sum, int squares, int count, int hundredths);
static bool SymbolRing_IsSteady(const SymbolRing *self, int from, int to, int hundredths);
static uint32_t SymbolRing_Pack(const SymbolRing *self, int from);
static void SyncFinder_Restart(SyncFinder *self);
static void SyncFinder_Take(SyncFinder *self, Candidate *candidate, int index);
static bool SyncFinder_Matches(SyncFinder *self, Candidate *candidate, int end, bool isOnTime);
static bool SyncFinder_Weigh(SyncFinder *self, Candidate *candidate, int end, bool isOpposite, bool isExact,
                             bool isOnTime);
static bool Verdict_HasFrame(const Verdict *self);
static int Verdict_MarginFor(uint32_t errorChance);
static uint32_t Verdict_ChanceOf(int margin);
static int Verdict_CostOfUntried(CostCensus *census, int limit, int baseCost);
static void Verdict_Start(Verdict *self);
static void Verdict_AddRival(Verdict *self, int cost);
static void Verdict_Offer(Verdict *self, Bytes frame, int bits, int flips, int cost, bool isPlausible);
static int Verdict_Margin(const Verdict *self, int coincidence);
static int Verdict_Log2(uint64_t value);
static bool Verdict_Holds(const Verdict *self, Bytes frame, int bits);
static bool WeakList_IsFull(const WeakList *self);
static void WeakList_Allocate(WeakList *self, Arena *arena, int capacity);
static void WeakList_Start(WeakList *self);
static void WeakList_TurnPage(WeakList *self);
static int WeakList_Offer(WeakList *self, int offset, int magnitude);
static int WeakList_OffsetAt(const WeakList *self, int rank);
static int WeakList_MagnitudeAt(const WeakList *self, int rank);
static int BodyReader_Skip(BodyReader *self, int count);
static LinkError CodeRequests_CheckUpload(Session *session, BodyReader *body);
static LinkError CodeRequests_Build(Session *session, CodeKind kind, BodyReader *body, ReplyWriter *reply);
static bool FrameRequests_Fit(FrameDecoder *decoder, RequestType type, int count);
static void FrameRequests_Decode(Session *session, RequestType type, Bytes buffer, int at);
static void FrameRequests_WriteResult(Session *session, ReplyWriter *reply);
static void FrameRequests_ReadSoft(RequestType type, Bytes buffer, int at, Shorts soft, int length);
static int LinkServer_ReceiveStream(LinkServer *self, Bytes input, int start, int end);
static int LinkServer_ReceiveSymbols(LinkServer *self, Bytes input, int start, int end);
static void LinkServer_Send(LinkServer *self, RequestType type, uint8_t sequenceLow, uint8_t sequenceHigh);
static LinkError LinkServer_Handle(LinkServer *self, RequestType type);
static LinkError LinkServer_Configure(LinkServer *self, RequestType type);
static void LinkServer_Identify(LinkServer *self);
static void LinkServer_WriteConfiguration(LinkServer *self);
static void LinkServer_WriteCounters(LinkServer *self);
static LinkError OptionRequest_Handle(Session *session, BodyReader *body, ReplyWriter *reply);
static LinkError OptionRequest_Take(OptionRequest *self, BodyReader *body);
static LinkError OptionRequest_Apply(OptionRequest *self, Session *session, Bytes buffer, ReplyWriter *reply);
static int Packet_WireSize(int bodyBytes);
static int Packet_WriteNumber(Bytes buffer, int at, uint64_t value);
static int Packet_Seal(Bytes buffer, int end);
static int PacketReceiver_Take(PacketReceiver *self, Bytes input, int start, int end);
static bool ProtocolSlot_IsFilled(const ProtocolSlot *self);
static LinkError ProtocolSlot_Start(ProtocolSlot *self, Session *session, BodyReader *body, ReplyWriter *reply);
static int ProtocolSlot_Receive(const ProtocolSlot *self, Bytes input, int start, int end, ReplyWriter *reply);
static LinkError ProtocolSlot_Fill(ProtocolSlot *slot, Session *session, BodyReader *body, ReplyWriter *reply);
static LinkError ProtocolStream_Read(ProtocolStream *self, Session *session, BodyReader *body, ReplyWriter *reply,
                                     int stateBytes);
static Bytes ProtocolStream_Start(ProtocolStream *self, Arena *arena);
static int ProtocolStream_Receive(ProtocolStream *stream, Bytes input, int start, int end, ReplyWriter *reply);
static void ProtocolStream_WriteResult(Delivery *delivery, Bytes frame, ReplyWriter *reply);
static LinkError ReceiverFields_Set(Protocol *protocol, ReceiverSettings *settings, ReceiverField field,
                                    uint64_t value);
static LinkError ReplyWriter_Refuse(ReplyWriter *self, LinkError error, uint64_t detail);
static NOINLINE void ReplyWriter_Field(ReplyWriter *self, int tag, uint64_t value);
static void ReplyWriter_Counted(ReplyWriter *self, Bytes bytes, int count);
static Words Session_Table(const Session *self);
static int Session_TableWords(const Session *self);
static void Session_GiveUpDecoder(Session *self);
static void Session_Clear(Session *self);
static LinkError Session_Stage(Session *self, int words, ReplyWriter *reply);
static LinkError Session_AdoptStaged(Session *self, ReplyWriter *reply);
static LinkError Session_Apply(Session *self, Settings *settings, int tier, int knownValues, ReplyWriter *reply);
static void Session_Redraw(Session *self, uint64_t frameCounter);
static int Session_Measure(int tableWords, Code *code, int tier, int knownValues);
static void Session_DropBuffers(Session *self);
static void Session_TakeBuffers(Session *self, Arena *arena, int length, int checks, int tier, int knownValues);
static LinkError StreamReceiver_Start(StreamReceiver *self, Session *session, BodyReader *body, int maxPayload);
static bool StreamReceiver_HasPayload(const StreamReceiver *self);
static int StreamReceiver_Take(StreamReceiver *self, Bytes input, int start, int end);
static void StreamReceiver_Resume(StreamReceiver *self, bool delivered);
static int StreamReceiver_WriteBare(const StreamReceiver *self, Bytes frame, int frameBytes, Bytes output);
static uint32_t WireBytes_Checksum(uint32_t earlier, Bytes bytes, int start, int end);
static int WireBytes_FindZero(Bytes bytes, int start, int end);
static void WireBytes_Copy(Bytes source, int from, Bytes target, int to, int count);
static uint32_t WireBytes_ReadUInt32(Bytes bytes, int at);
static uint32_t WireBytes_Remainder(uint32_t word);
static SearchEnd IterativeDecoder_Search(IterativeDecoder *self, Bytes frame, int mean);
static SearchEnd IterativeDecoder_Improve(IterativeDecoder *self, SearchEnd end, Bytes frame);
static bool IterativeDecoder_MayBeNoise(IterativeDecoder *self, Bytes frame);
static void IterativeDecoder_Describe(const IterativeDecoder *self, Bytes frame, Outcome *outcome);
static void Neighbours_Allocate(Neighbours *self, Arena *arena, int side);
static bool Neighbours_Improve(Neighbours *self, Square *square, Bytes frame);
static bool Neighbours_FindGrid(Neighbours *self, Square *square, Bytes frame, int firstRow);
static bool Neighbours_Choose(Neighbours *self, Square *square, Bytes frame, bool choosesColumns);
static bool Neighbours_SumChosen(const Neighbours *self, Square *square, Bytes frame, bool sumsRows);
static void Neighbours_FlipGrid(const Neighbours *self, Bytes frame, int side);
static int ProductLayout_MessageBits(Code *code);
static bool ProductLayout_IsCodeword(Code *code, Bytes frame);
static uint64_t ProductLayout_Syndrome(Code *code, Bytes frame, int position, int stride);
static void ProductLayout_Complete(Code *code, Bytes frame, int first, int stride);
static void ProductLayout_CopyCorner(Bytes source, int sourceSide, Bytes target, int targetSide, int corner);
static int Square_Side(const Square *self);
static int Square_Area(const Square *self);
static void Square_Allocate(Square *self, Arena *arena);
static int Square_Scale(Square *self);
static void Square_WriteHardDecisions(const Square *self, Bytes frame);
static int Square_Support(const Square *self, Bytes frame, int position);
static int Square_CostOf(const Square *self, Bytes frame);
static bool Square_DecodeLine(Square *self);
static int Square_Magnitude(int value);
static void Sweeps_Allocate(Sweeps *self, Arena *arena, int area);
static SearchEnd Sweeps_Run(Sweeps *self, Square *square, Bytes frame, int iterations, bool rowsFirst, Bytes shunned,
                            int push);
static bool Sweeps_Update(const Sweeps *self, Square *square, Bytes frame, int first, int stride, Bytes shunned,
                          int push);
static int About_Check(Handle *decoder, void *output);
static int Codes_SizeIfItFits(Words code, size_t words, size_t bits, size_t checks, int flags);
static int Combining_Check(Handle *decoder, bool lacksBuffer, size_t copyCount);
static NOINLINE int CrcRepair_Start(CrcDecoder *decoder, Words memory, Crc *crc, Options *options, Outcome *result);
static int Decoding_DecodeOne(Handle *decoder, Bytes frame, size_t size, Bytes mask, Outcome *result);
static inline int Decoding_Prepare(Handle *decoder, Bytes frame, size_t size, Outcome *result);
static int Linking_Start(LinkHandle *link, int maxRequest, int memoryBytes, bool measuring);
static int ProductCodes_FrameBytes(ProductHandle *product);
static int ProductCodes_MessageBytes(ProductHandle *product);
static int ProductCodes_Fit(size_t given, int needed, size_t capacity, int written);
static int ProductCodes_Prepare(ProductHandle *product, void *soft, size_t count, Bytes frame, size_t capacity,
                                Outcome *result);
static int ProductCodes_Run(ProductHandle *product, Bytes frame, Outcome *result);
static int ProductCodes_Start(ProductHandle *product, Words code, size_t words, ProductOptions *options,
                              bool measuring);
static int Receiving_Describe(ReceiverHandle *receiver, Protocol *protocol, Words code, size_t words);
static int Receiving_Start(ReceiverHandle *receiver, bool measuring);
static int Setup_Start(Handle *decoder, size_t size, Words table, size_t words, Options *options, bool isFull);
static NOINLINE int Setup_Read(Options *options, Settings *settings, int checks, int symbolBits, bool isFull);
static bool Setup_Translate(Options *options, Settings *settings, int checks);
static NOINLINE int SoftDecoding_Run(Handle *decoder, Shorts soft, Bytes frame, Outcome *result);
static int SoftDecoding_Prepare(Handle *decoder, void *soft, size_t count, size_t frameCount, Bytes frames,
                                size_t capacity, Outcome *results);
static bool Tables_AreFor(Code *code, Words tables, int words);
static int Tables_Measure(Code *code);
static int Tables_LayOut(Handle *workspace, Code *code, bool isMeasuring);

// ==== shared/Arithmetic/Arena.Pointers.cs ============================================================================

static Words Arena_TakeWords(Arena *self, int count) {
    return (Words)Arena_TakeBytes(self, count * (int)sizeof(uint64_t));
}

static Halves Arena_TakeHalves(Arena *self, int count) {
    return (Halves)Arena_TakeBytes(self, count * (int)sizeof(uint32_t));
}

static Ints Arena_TakeInts(Arena *self, int count) {
    return (Ints)Arena_TakeBytes(self, count * (int)sizeof(int));
}

static Indices Arena_TakeIndices(Arena *self, int count) {
    return (Indices)Arena_TakeBytes(self, count * (int)sizeof(uint16_t));
}

static Shorts Arena_TakeShorts(Arena *self, int count) {
    return (Shorts)Arena_TakeBytes(self, count * (int)sizeof(int16_t));
}

// Takes a buffer for words that lie further up, and moves them there. The two may overlap.
static Words Arena_MoveDown(Arena *self, Words words, int count) {
    Words moved = Arena_TakeWords(self, count);
    for (int i = 0; i < count; i++) {
        moved[i] = words[i];
    }

    return moved;
}

static NOINLINE Bytes Arena_TakeBytes(Arena *self, int count) {
    Bytes buffer = self->measuring ? NULL : (Bytes)ADDRESS_AT(self->start, self->bytesUsed);
    self->bytesUsed += (count + 7) & ~7;
    return buffer;
}

// ==== shared/Arithmetic/Bits.cs ======================================================================================

// Frames and masks: position i is bit 7 - i mod 8 of byte i / 8.

static int Bits_BytesFor(int length) {
    return (length + 7) >> 3;
}

static int Bits_WordsFor(int length) {
    return (length + 63) >> 6;
}

// A word with its lowest 0 to 64 bits set.
static uint64_t Bits_LowOnes(int count) {
    return count >= 64 ? UINT64_MAX : (1ull << (count & 63)) - 1;
}

static bool Bits_IsSet(Bytes frame, int position) {
    return ((frame[position >> 3] << (position & 7)) & 0x80) != 0;
}

static void Bits_Flip(Bytes frame, int position) {
    frame[position >> 3] ^= (uint8_t)(0x80 >> (position & 7));
}

static void Bits_Clear(Bytes frame, int length) {
    for (int i = Bits_BytesFor(length) - 1; i >= 0; i--) {
        frame[i] = 0;
    }
}

// Copies the bytes that hold `length` bits, with zero padding.
static void Bits_Copy(Bytes source, Bytes target, int length) {
    for (int i = Bits_BytesFor(length) - 1; i >= 0; i--) {
        target[i] = source[i];
    }

    Bits_ClearPadding(target, length);
}

static void Bits_ClearPadding(Bytes frame, int length) {
    if ((length & 7) != 0) {
        frame[length >> 3] &= (uint8_t)(0xFF00 >> (length & 7));
    }
}

// The position at the other end of its byte. A short last byte is mirrored within its length.
static int Bits_Mirror(int position, int length) {
    return (position | 7) < length ? position ^ 7 : (position & ~7) + length - 1 - position;
}

// ==== shared/Arithmetic/Counting.cs ==================================================================================

// A pattern's query number is its place in the order, and can be worked out without visiting the patterns before it.
// Take the flips 1 and 3 on five places. There are 1 + 5 + 10 = 16 patterns of up to two flips. Those that come later
// start after place 1, which is C(3, 2) = 3 of them, or start there and end after place 3, which is C(1, 1) = 1. So it
// is query 16 - 3 - 1 = 12.

// Counts of patterns. They are exact, and saturate at 2^64 - 1.

static uint64_t Counting_Min(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

static uint64_t Counting_Add(uint64_t a, uint64_t b) {
    return a + b < a ? Counting_Saturated : a + b;
}

// By halves, since testing for overflow with a division would be slow on a microcontroller.
static uint64_t Counting_Multiply(uint64_t a, uint64_t b) {
    uint64_t middle = a > b ? (uint64_t)(uint32_t)(a >> 32) * (uint32_t)b : (uint64_t)(uint32_t)(b >> 32) * (uint32_t)a;
    bool overflows = (((a > b ? b : a) | middle) >> 32) != 0;
    return overflows ? Counting_Saturated : Counting_Add(middle << 32, (uint64_t)(uint32_t)a * (uint32_t)b);
}

// C(n, k) from C(n, k - 1). A saturated count stays so, as does every sum that includes it.
static uint64_t Counting_NextChoose(uint64_t previous, int n, int k) {
    uint32_t factor = (uint32_t)(n - k + 1);
    uint32_t divisor = (uint32_t)k;
    if (previous < (1 << 19)) {
        return (uint32_t)previous * factor / divisor;
    }

    uint64_t quotient = Division_BySmall(previous, divisor);
    uint32_t remainder = (uint32_t)(previous - quotient * divisor);
    return previous == Counting_Saturated
           ? Counting_Saturated
           : Counting_Add(Counting_Multiply(quotient, factor), remainder * factor / divisor);
}

static uint64_t Counting_Choose(int n, int k) {
    uint64_t count = k <= n ? 1ull : 0ull;
    for (int i = 1; i <= k && i <= n - k; i++) {
        count = Counting_NextChoose(count, n, i);
    }

    return count;
}

// The patterns of up to so many flips on n places, each flip with so many wrong values.
static uint64_t Counting_UpToWeight(int n, int maxWeight, int wrongValues) {
    uint64_t total = 1;
    uint64_t subsets = 1;
    uint64_t values = 1;
    for (int weight = 1; weight <= maxWeight && weight <= n && total != Counting_Saturated; weight++) {
        subsets = Counting_NextChoose(subsets, n, weight);
        values = Counting_Multiply(values, (uint32_t)wrongValues);
        total = Counting_Add(total, Counting_Multiply(subsets, values));
    }

    return total;
}

// The binomials that Counting_QueryNumber may step through, where that is worth counting.
static inline int Counting_NumberingSteps(int weight, int n) {
    return Counting_IsSmall(weight, n) ? 0 : weight * (n > 64 ? n : weight);
}

// The number, from 1, of a pattern of ascending indices below n: by weight, then lexicographic.
static inline uint64_t Counting_QueryNumber(Indices pattern, int weight, int n) {
    return Counting_IsSmall(weight, n)
           ? Counting_SmallQueryNumber(pattern, weight, n)
           : Counting_LargeQueryNumber(pattern, weight, n);
}

static NOINLINE uint64_t Counting_LargeQueryNumber(Indices pattern, int weight, int n) {
    uint64_t number = Counting_UpToWeight(n, weight, 1);
    if (number == Counting_Saturated) {
        return Counting_HugeQueryNumber(pattern, weight, n);
    }

    for (int slot = 0; slot < weight; slot++) {
        number -= Counting_Choose(n - 1 - pattern[slot], weight - slot);
    }

    return number;
}

static bool Counting_IsSmall(int weight, int n) {
    return weight <= (n <= 64 ? 10 : n <= 4096 ? 5 : 4);
}

// All patterns up to this weight, less those after this one. Scaled by weight!, the terms are falling
// factorials below 2^61, so one division serves them all.
static uint64_t Counting_SmallQueryNumber(Indices pattern, int weight, int n) {
    uint64_t scaled = 1;
    uint64_t all = 1;
    uint32_t factorial = 1;
    for (int size = 1; size <= weight; size++) {
        int after = n - 1 - pattern[weight - size];
        uint64_t later = (uint32_t)after;

        // Where this passes zero, the product stays there.
        for (int factor = after - 1; factor != after - size; factor--) {
            later *= (uint32_t)factor;
        }

        all *= (uint32_t)(n - size + 1);
        factorial *= (uint32_t)size;
        scaled = scaled * (uint32_t)size + all - later;
    }

    // Every factor divides exactly, so the largest may be taken out until the rest fits a word.
    for (; (scaled >> 32) != 0 && weight > 1; factorial /= (uint32_t)weight--) {
        scaled = Division_BySmall(scaled, (uint32_t)weight);
    }

    return weight > 1 ? (uint32_t)scaled / factorial : scaled;
}

// Nothing can be subtracted from a saturated total, so this adds up the earlier patterns.
static uint64_t Counting_HugeQueryNumber(Indices pattern, int weight, int n) {
    uint64_t number = Counting_Add(Counting_UpToWeight(n, weight - 1, 1), 1);
    int index = 0;
    for (int slot = 0; slot < weight; slot++, index++) {
        for (; index < pattern[slot] && number != Counting_Saturated; index++) {
            number = Counting_Add(number, Counting_Choose(n - 1 - index, weight - 1 - slot));
        }
    }

    return number;
}

// ==== shared/Arithmetic/Division.cs ==================================================================================

// A 32-bit processor has no 64-bit division, and the compiler's routine for it takes 700 bytes of flash. Counting only
// ever divides by small numbers, which long division does in three steps, taking 16 more bits each time.

// Divides 64-bit numbers, rounding down.

// The divisor must be from 1 to 65,536.
static uint64_t Division_BySmall(uint64_t dividend, uint32_t divisor) {
    uint32_t high = (uint32_t)(dividend >> 32);
    uint32_t middle = ((high % divisor) << 16) | ((uint32_t)dividend >> 16);
    uint32_t low = ((middle % divisor) << 16) | ((uint32_t)dividend & 0xFFFF);
    return ((uint64_t)(high / divisor) << 32) | ((middle / divisor) << 16) | (low / divisor);
}

// 2 to a power, over a divisor that is not zero. A power of 64 stands for 2^64 - 1.
static uint64_t Division_OfPowerOfTwo(int power, uint64_t divisor) {
    if (power < 32 && (divisor >> 32) == 0) {
        return (1u << (power & 31)) / (uint32_t)divisor;
    }

    // One bit at a time. The remainder is never above the bits taken so far, so it cannot overflow.
    uint32_t next = power < 64 ? 0u : 1u;
    uint64_t remainder = 1;
    uint64_t quotient = 0;
    for (int left = power < 64 ? power : 63; left >= 0; left--) {
        quotient <<= 1;
        if (remainder >= divisor) {
            remainder -= divisor;
            quotient++;
        }

        remainder = (remainder << 1) | next;
    }

    return quotient;
}

// ==== shared/Arithmetic/FixedPoint.cs ================================================================================

// Many targets have no floating point, and every target must give the same bits. So 2^x is split into a shift by the
// whole part of x and a short polynomial in its fraction: 2^3.5 is 2^0.5, about 1.414, shifted left by 3. A logarithm
// is the same in reverse.

// Powers and logarithms of two in units of 1/65536, good to one part in 2,000.

// 2^exponent, rounded down and saturating.
static uint64_t FixedPoint_Exp2(int exponent) {
    if (exponent < 0) {
        return 0;
    }

    int whole = exponent >> 16;
    uint32_t fraction = (uint32_t)(exponent & 0xFFFF);
    uint32_t series = (5183 * fraction) >> 16;
    series = ((14742 + series) * fraction) >> 16;
    uint64_t mantissa = FixedPoint_One + (((45611 + series) * fraction) >> 16);
    return whole >= 64 ? Counting_Saturated
           : whole >= 16 ? mantissa << ((whole - 16) & 63)
           : mantissa >> ((16 - whole) & 63);
}

// The logarithm of a positive whole number below 2^15.
static int FixedPoint_Log2(int value) {
    int whole = 0;
    while ((value >> ((whole + 1) & 31)) != 0) {
        whole++;
    }

    return SHL(whole, 16) + FixedPoint_Log2OfOnePlus(SHL(value, 16 - whole) - FixedPoint_One);
}

// The cost of either of two events, where a cost is minus the logarithm of the odds.
static int FixedPoint_CostOfEither(int a, int b) {
    int least = a < b ? a : b;
    int gap = a < b ? b - a : a - b;
    return least - FixedPoint_Log2OfOnePlus((int)(FixedPoint_Exp2(16 * FixedPoint_One - gap) & 0x1FFFF));
}

static int FixedPoint_Log2OfOnePlus(int x) {
    int half = x >> 1;
    int series = 20835 - ((5350 * half) >> 15);
    series = 44193 - ((series * half) >> 15);
    series = 28708 - ((series * half) >> 15);
    return x + ((series * half) >> 15);
}

// ==== shared/Kernels/PortableKernels.cs ==============================================================================

// The innermost loops, in a form that every target runs. A home points the Kernel alias at a class that derives
// from this one and hides what it can do better. No result depends on which.

static int PortableKernels_PopCount_ulong(uint64_t word) {
    uint32_t nibbles =
        PortableKernels_CountByNibble((uint32_t)word) + PortableKernels_CountByNibble((uint32_t)(word >> 32));
    return (int)((((nibbles & 0x0F0F0F0F) + ((nibbles >> 4) & 0x0F0F0F0F)) * 0x01010101) >> 24);
}

static int PortableKernels_PopCount_uint(uint32_t bits) {
    bits -= (bits >> 1) & 0x55555555;
    bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
    return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101) >> 24);
}

static int PortableKernels_LowestBit_uint(uint32_t bits) {
    return PortableKernels_PopCount_uint(~bits & (bits - 1));
}

// A count plus a word's set bits. Any sum above the limit will do, which may save counting.
static inline int PortableKernels_AddBitsUpTo(int count, uint64_t word, int limit) {
    return count <= limit ? count + PortableKernels_PopCount_ulong(word) : count;
}

// Adds to a sum the columns of a frame's set bits, from column `first` on.
static inline uint64_t PortableKernels_SumColumns(uint64_t sum, Words table, int first, Bytes frame, int length) {
    for (int i = 0, end = first + length; first < end; i++, first += 8) {
        for (int bits = frame[i], column = first; bits != 0 && column < end; bits = SHL(bits, 1) & 0xFF, column++) {
            if (bits >= 0x80) {
                sum ^= table[column];
            }
        }
    }

    return sum;
}

// The first index in [from, to) that holds the key, or `to`.
static int PortableKernels_Find(Words columns, int from, int to, uint64_t key) {
    while (from < to && columns[from] != key) {
        from++;
    }

    return from;
}

// Adds `change` to each of the first columns that has the pivot bit.
static void PortableKernels_Eliminate(Words columns, int count, uint64_t pivot, uint64_t change) {
    while (--count >= 0) {
        if ((columns[count] & pivot) != 0) {
            columns[count] ^= change;
        }
    }
}

// Of the pattern plus each sum of the basis, the one with the fewest bits, and of those the greatest.
static uint32_t PortableKernels_Lightest(Halves basis, int count, uint32_t pattern) {
    uint32_t best = pattern;
    int least = PortableKernels_PopCount_uint(pattern);
    for (int step = 1; (step >> (count & 31)) == 0; step++) {
        int lowest = 0;
        while ((step & SHL(1, lowest)) == 0) {
            lowest++;
        }

        pattern ^= basis[lowest];
        int weight = PortableKernels_PopCount_uint(pattern);
        if (weight < least || (weight == least && pattern > best)) {
            least = weight;
            best = pattern;
        }
    }

    return best;
}

// The set bits before position `end`, in a mask of so many bytes.
static int PortableKernels_CountSetBits(Bytes mask, int byteCount, int end) {
    (void)byteCount;
    int count = 0;
    for (int i = 0; end > 0; i++, end -= 8) {
        for (int bits = end < 8 ? mask[i] >> ((8 - end) & 31) : mask[i]; bits != 0; bits &= bits - 1) {
            count++;
        }
    }

    return count;
}

// Writes the positions of a mask's set bits in ascending order, and returns their number.
static int PortableKernels_ListSetBits(Bytes mask, int length, Indices positions) {
    int count = 0;
    for (int first = 0; first < length; first += 8) {
        int left = length - first;
        uint32_t bits = (uint32_t)(left < 8 ? mask[first >> 3] & (0xFF00 >> (left & 31)) : mask[first >> 3]);
        for (int position = first; bits != 0; position++, bits = (bits << 1) & 0xFF) {
            if (bits >= 0x80) {
                positions[count++] = (uint16_t)position;
            }
        }
    }

    return count;
}

// Packs the signs of soft values into a frame, with zero padding.
static void PortableKernels_PackSigns(Shorts soft, int length, Bytes frame) {
    int bits = 0;
    for (int position = 0; position < length; position++) {
        bits = SHL(bits, 1) | ((soft[position] >> 15) & 1);
        if ((position & 7) == 7) {
            frame[position >> 3] = (uint8_t)bits;
            bits = 0;
        }
    }

    if ((length & 7) != 0) {
        frame[length >> 3] = (uint8_t)SHL(bits, 8 - (length & 7));
    }
}

static int PortableKernels_KeyOf(int value, int position) {
    return SHL((value ^ (value >> 31)) - (value >> 31), SoftKey_PositionBits) | position;
}

static inline uint32_t PortableKernels_CountByNibble(uint32_t bits) {
    bits -= (bits >> 1) & 0x55555555;
    return (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
}

// ==== shared/Kernels/Pointers/BucketSort.cs ==========================================================================

// Finding the weakest few of a hundred positions by comparisons costs a microcontroller more than all the rest of a
// repair. But magnitudes are small whole numbers, so they can be dealt into 64 buckets, like cards, with no comparison
// at all. Reading the buckets from the weakest gives the keys almost in order, and an insertion sort does the rest.

// Lists the positions of the least SoftKeys in order.

// There must be a key, and no fewer than are wanted.
static NOINLINE void BucketSort_ListWeakest(Ints keys, int count, int wanted, Indices positions) {
    int sorted[BucketSort_MostWanted + 2];
    uint32_t heads[BucketSort_Buckets / 4 + 1];
    uint8_t next[BucketSort_MostKeys];

    // Only the keys up to the greater of two samples are dealt. If those are too few, the limit is raised.
    int limit = keys[0] > keys[count >> 1] ? keys[0] : keys[count >> 1];
    do {
        BucketSort_Deal(keys, count, limit, (Bytes)heads, next);
        limit = (limit | SoftKey_PositionMask) * 4;
    } while (!BucketSort_Collect(keys, (Bytes)heads, next, sorted + 1, wanted));

    for (; wanted > 0; wanted--) {
        positions[wanted - 1] = (uint16_t)(sorted[wanted] & SoftKey_PositionMask);
    }
}

// Backwards, so that each chain is in order of position.
static inline void BucketSort_Deal(Ints keys, int count, int limit, Bytes heads, Bytes next) {
    for (Halves four = (Halves)heads; four != (Halves)(heads + BucketSort_Buckets); four += 4) {
        uint32_t value = four[3] = BucketSort_End * 0x01010101u;
        uint32_t value2 = four[2] = value;
        uint32_t value3 = four[1] = value2;
        four[0] = value3;
    }

    int shift = SoftKey_PositionBits;
    while ((limit >> (shift & 31)) >= BucketSort_Buckets) {
        shift++;
    }

    for (; PREFERS_SPEED() && count >= 8; count -= 8) {
        BucketSort_ChainFour(keys, count - 4, limit, shift, heads, next);
        BucketSort_ChainFour(keys, count - 8, limit, shift, heads, next);
    }

    while (--count >= 0) {
        BucketSort_Chain(keys, count, limit, shift, heads, next);
    }
}

static inline void BucketSort_ChainFour(Ints keys, int first, int limit, int shift, Bytes heads, Bytes next) {
    BucketSort_Chain(keys, first + 3, limit, shift, heads, next);
    BucketSort_Chain(keys, first + 2, limit, shift, heads, next);
    BucketSort_Chain(keys, first + 1, limit, shift, heads, next);
    BucketSort_Chain(keys, first, limit, shift, heads, next);
}

static inline void BucketSort_Chain(Ints keys, int index, int limit, int shift, Bytes heads, Bytes next) {
    int key = keys[index];
    if (key <= limit) {
        next[index] = heads[key >> (shift & 31)];
        heads[key >> (shift & 31)] = (uint8_t)index;
    }
}

// False if too few keys were dealt. The entry before the sorted keys stops each insertion, the one after the wanted
// takes whatever is too strong, and the head after the last bucket's stops the search for one that is not empty.
static inline bool BucketSort_Collect(Ints keys, Bytes heads, Bytes next, Ints sorted, int wanted) {
    sorted[-1] = -1;
    heads[BucketSort_Buckets] = 0;
    Bytes head = heads;
    for (Ints end = sorted, full = sorted + wanted; end != full;) {
        int index;
        while ((index = *head++) == BucketSort_End) {
        }

        if (head > heads + BucketSort_Buckets) {
            return false;
        }

        for (; index != BucketSort_End; index = next[index]) {
            int key = keys[index];
            Ints hole = end;
            for (; hole[-1] > key; hole--) {
                *hole = hole[-1];
            }

            *hole = key;
            if (end != full) {
                end++;
            }
        }
    }

    return true;
}

// ==== shared/Kernels/Pointers/CKernels.cs ============================================================================

// For the portable C, whose compiler knows the processor and whether to spend flash on speed.

static inline int CKernels_Reduce(Words table, int firstColumn, Indices positions, int count, uint32_t syndrome,
                                  Halves scratch) {
    return CKernels_ReduceBySlots(table + firstColumn, positions, count, syndrome,
                                  scratch + PortableKernels_LargestBasis,
                                  scratch + PortableKernels_LargestBasis + CKernels_PivotsAt);
}

static inline int CKernels_LowestBit_uint(uint32_t bits) {
    return HAS_BIT_SCAN() ? 31 - LEADING_ZEROS(bits & (~bits + 1)) : PortableKernels_LowestBit_uint(bits);
}

static int CKernels_LowestBit_ulong(uint64_t word) {
    return (uint32_t)word != 0
           ? CKernels_LowestBit_uint((uint32_t)word)
           : 32 + CKernels_LowestBit_uint((uint32_t)(word >> 32));
}

static int CKernels_Parity(uint64_t word) {
    return PortableKernels_PopCount_uint((uint32_t)word ^ (uint32_t)(word >> 32)) & 1;
}

static int CKernels_ListSetBits(Bytes mask, int length, Indices positions) {
    if (!HAS_BIT_SCAN()) {
        return PortableKernels_ListSetBits(mask, length, positions);
    }

    Indices next = positions;
    int first = 0;
    for (; PREFERS_SPEED() && first + 32 <= length; first += 32, mask += 4) {
        uint32_t bits = ((uint32_t)mask[0] << 24) | ((uint32_t)mask[1] << 16) | ((uint32_t)mask[2] << 8) | mask[3];
        next = CKernels_ListBits(bits, first, next);
    }

    for (; first < length; first += 8) {
        uint32_t padding = length - first < 8 ? UINT32_MAX >> ((length - first) & 31) : 0;
        next = CKernels_ListBits(((uint32_t)*mask++ << 24) & ~padding, first, next);
    }

    return (int)(int64_t)(next - positions);
}

static void CKernels_PackSigns(Shorts soft, int length, Bytes frame) {
    for (; PREFERS_SPEED() && length >= 8; length -= 8, soft += 8) {
        uint32_t smeared = CKernels_SmearSigns(soft, 24) ^ CKernels_SmearSigns(soft + 4, 28);
        *frame++ = (uint8_t)(smeared ^ (smeared >> 1));
    }

    PortableKernels_PackSigns(soft, length, frame);
}

static void CKernels_MakeKeys(Shorts soft, int length, Ints keys) {
    int position = 0;
    for (; PREFERS_SPEED() && position + 8 <= length; position += 8, soft += 8, keys += 8) {
        CKernels_MakeFourKeys(soft, position, 0, keys);
        CKernels_MakeFourKeys(soft + 4, position, 4, keys + 4);
    }

    for (; position < length; position++) {
        *keys++ = PortableKernels_KeyOf(*soft++, position);
    }
}

static bool CKernels_ListWeakest(Ints keys, int count, int wanted, Indices positions) {
    if (count < 1 || count > BucketSort_MostKeys || wanted > BucketSort_MostWanted) {
        return false;
    }

    BucketSort_ListWeakest(keys, count, wanted, positions);
    return true;
}

// Each pivot has the slot of one of its bits, so a column meets only the pivots that change it. The patterns and
// the pivots come as two pointers so that each stays in a register.
static NOINLINE int CKernels_ReduceBySlots(Words columns, Indices positions, int count, uint32_t syndrome,
                                           Halves patterns, Halves pivots) {
    Halves scratch = patterns - PortableKernels_LargestBasis;
    patterns[CKernels_Slots] = CKernels_Vacant;
    for (Halves four = patterns; four != patterns + CKernels_Slots; four += 4) {
        uint32_t value = four[3] = CKernels_Vacant;
        uint32_t value2 = four[2] = value;
        uint32_t value3 = four[1] = value2;
        four[0] = value3;
    }

    int nullity = 0;
    for (uint32_t unit = (1u << (count & 31)) >> 1; ; unit >>= 1) {
        uint32_t column = unit != 0 ? (uint32_t)columns[*positions++] : syndrome;
        uint32_t pattern = unit;
        bool isPlaced = COUNTS_ZEROS_OF_ANY()
                        ? CKernels_PlaceWithOneTest(pivots, patterns, column, &pattern)
                        : CKernels_Place(patterns, column, &pattern);
        if (unit == 0) {
            scratch[PortableKernels_PatternsAt + count] = pattern;
            return isPlaced ? -1 : nullity;
        }

        if (!isPlaced && nullity++ < PortableKernels_LargestBasis) {
            scratch[nullity - 1] = pattern;
        }
    }
}

// Cancels a column against the pivots, and makes what is left a new one. False if nothing is left.
static inline bool CKernels_Place(Halves patterns, uint32_t column, aliased_uint32_t *pattern) {
    while (column != 0) {
        Halves slot = patterns + CKernels_SlotOf(column);
        if (*slot >= CKernels_Vacant) {
            *slot = *pattern;
            slot[CKernels_PivotsAt] = column;
            return true;
        }

        *pattern ^= *slot;
        column ^= slot[CKernels_PivotsAt];
    }

    return false;
}

// The same, in a loop of six instructions. It reads an empty slot's pivot without using it, and finds the slot
// afresh afterwards, since otherwise gcc keeps the addresses up to date in the loop.
static inline bool CKernels_PlaceWithOneTest(Halves pivots, Halves patterns, uint32_t column,
                                             aliased_uint32_t *pattern) {
    uint32_t pivot = 0;
    int slot;
    do {
        column ^= pivot;
        slot = LEADING_ZEROS_OF_ANY(column);
        pivot = pivots[slot];
        *pattern ^= patterns[slot];
    } while (*pattern < CKernels_Vacant);

    *pattern -= CKernels_Vacant;
    if (slot == CKernels_Slots) {
        return false;
    }

    slot = CKernels_SlotOf(column);
    pivots[slot] = column;
    patterns[slot] = *pattern;
    return true;
}

// The highest bit has the given position. Returns the end of the list.
static inline Indices CKernels_ListBits(uint32_t bits, int position, Indices next) {
    while (bits != 0) {
        int gap = LEADING_ZEROS(bits);
        bits = (bits << (gap & 31)) & 0x7FFFFFFF;
        position += gap;
        *next++ = (uint16_t)position;
    }

    return next;
}

// The slot of the highest set bit, or else of the lowest: each shift of the multiplier has other top five bits.
static inline int CKernels_SlotOf(uint32_t bits) {
    return HAS_BIT_SCAN() ? LEADING_ZEROS(bits) : (int)(((bits & (~bits + 1)) * 0x077CB531) >> 27);
}

static inline void CKernels_MakeFourKeys(Shorts soft, int position, int offset, Ints keys) {
    keys[0] = PortableKernels_KeyOf(soft[0], position) + offset;
    keys[1] = PortableKernels_KeyOf(soft[1], position) + offset + 1;
    keys[2] = PortableKernels_KeyOf(soft[2], position) + offset + 2;
    keys[3] = PortableKernels_KeyOf(soft[3], position) + offset + 3;
}

// A value shifted down leaves its sign in its own bit and all lower ones. So in the sum of eight, each bit differs
// from the one above it by one sign.
static inline uint32_t CKernels_SmearSigns(Shorts soft, int shift) {
    return ((uint32_t)soft[0] >> (shift & 31)) ^ ((uint32_t)soft[1] >> ((shift + 1) & 31))
           ^ ((uint32_t)soft[2] >> ((shift + 2) & 31)) ^ ((uint32_t)soft[3] >> ((shift + 3) & 31));
}

// ==== shared/Kernels/Pointers/UnrolledKernels.cs =====================================================================

// What any compiled target gains from pointers.

static uint32_t UnrolledKernels_SumByteTables(Halves tables, int table, Bytes frame, int byteCount) {
    uint32_t sum = 0;
    tables += (uint32_t)table;
    for (uint32_t eights = (uint32_t)byteCount >> 3; eights != 0; eights--, frame += 8, tables += 1024) {
        sum ^= UnrolledKernels_SumFour(tables, frame);
        sum ^= UnrolledKernels_SumFour(tables += 1024, frame + 4);
    }

    for (byteCount &= 7; byteCount != 0; byteCount--, tables += 256) {
        sum ^= tables[*frame++];
    }

    return sum;
}

static inline uint32_t UnrolledKernels_SumFour(Halves tables, Bytes bytes) {
    return tables[bytes[0]] ^ (tables + 256)[bytes[1]] ^ (tables + 512)[bytes[2]] ^ (tables + 768)[bytes[3]];
}

// ==== shared/Codes/ChaCha20.cs =======================================================================================

// ChaCha20 turns a key, a nonce and a counter into 64 bytes that look random. It lays them out as 4 x 4 words, stirs
// the words with additions, XORs and rotations, and adds the start back in. Here it only draws the columns of random
// codes.

// The block function of RFC 8439, on a buffer that holds the input and then the output.

// The key starts at index `start`.
static void ChaCha20_SetKey(Halves state, Bytes bytes, int start) {
    for (int word = ChaCha20_KeyAt; word < ChaCha20_KeyAt + ChaCha20_KeyBytes / 4; word++, start += 4) {
        state[word] = bytes[start] | ((uint32_t)bytes[start + 1] << 8) | ((uint32_t)bytes[start + 2] << 16)
                      | ((uint32_t)bytes[start + 3] << 24);
    }
}

// The key is the seed's eight bytes, low first, and then zeros.
static void ChaCha20_SetSeed(Halves state, uint64_t seed) {
    for (int i = 0; i < ChaCha20_KeyBytes / 4; i++, seed >>= 32) {
        state[ChaCha20_KeyAt + i] = (uint32_t)seed;
    }
}

// The nonce is its start and then its end, each low byte first.
static void ChaCha20_Block(Halves state, uint32_t counter, uint32_t nonceStart, uint64_t nonceEnd) {
    state[0] = 0x61707865;
    state[1] = 0x3320646E;
    state[2] = 0x79622D32;
    state[3] = 0x6B206574;
    state[12] = counter;
    state[13] = nonceStart;
    state[14] = (uint32_t)nonceEnd;
    state[15] = (uint32_t)(nonceEnd >> 32);
    for (int i = 0; i < 16; i++) {
        state[ChaCha20_OutputAt + i] = state[i];
    }

    // Twenty rounds of four quarters. Even rounds take the columns of the 4 x 4 state, and odd ones its diagonals.
    for (int i = 0; i < 80; i++) {
        int slant = (i >> 2) & 1;
        ChaCha20_QuarterRound(state, ChaCha20_OutputAt + (i & 3), ChaCha20_OutputAt + 4 + ((i + slant) & 3),
                              ChaCha20_OutputAt + 8 + ((i + 2 * slant) & 3),
                              ChaCha20_OutputAt + 12 + ((i + 3 * slant) & 3));
    }

    for (int i = 0; i < 16; i++) {
        state[ChaCha20_OutputAt + i] += state[i];
    }
}

static void ChaCha20_QuarterRound(Halves state, int first, int second, int third, int fourth) {
    uint32_t a = state[first] + state[second];
    uint32_t d = ChaCha20_RotateLeft(state[fourth] ^ a, 16);
    uint32_t c = state[third] + d;
    uint32_t b = ChaCha20_RotateLeft(state[second] ^ c, 12);
    a += b;
    d = ChaCha20_RotateLeft(d ^ a, 8);
    c += d;
    state[first] = a;
    state[second] = ChaCha20_RotateLeft(b ^ c, 7);
    state[third] = c;
    state[fourth] = d;
}

static uint32_t ChaCha20_RotateLeft(uint32_t value, int count) {
    return (value << (count & 31)) | (value >> ((32 - count) & 31));
}

// ==== shared/Codes/Code.cs ===========================================================================================

// A linear code is a set of parity checks, and each position has a column: one bit for each check that it takes part
// in. A frame is a codeword when the columns of its set bits XOR to the code's offset, which is zero but for a CRC's
// initial and final values. What is left over otherwise is the syndrome. It depends only on which bits are wrong, and
// not on what was sent, which is why a decoder can guess the noise.

// Reads a table of at most so many words. False if it is damaged or of another version.
static bool Code_Open(Code *self, Words table, int size) {
    if (size <= CodeTable_ColumnsAt || table[0] != CodeTable_Signature || (table[CodeTable_ShapeAt] >> 48) != 0) {
        return false;
    }

    uint64_t shape = table[CodeTable_ShapeAt];
    self->table = table;
    self->fullLength = (int)(shape & 0xFFFF);
    self->checks = (int)((shape >> 16) & 0xFF);
    self->symbolBits = (int)((shape >> 24) & 0xFF);
    self->flags = (int)((shape >> 32) & 0xFFFF);
    self->evenWeight = table[CodeTable_EvenWeightAt];
    if (!CodeTable_IsValidShape(self->fullLength, self->checks, self->symbolBits, self->flags)
        || size < CodeTable_Size(self->fullLength, self->checks, self->flags)) {
        return false;
    }

    Code_View(self, self->fullLength);
    return Code_WordsAreConsistent(self) && Code_SolverIsConsistent(self);
}

// Chooses the frame length in bits. False if the code has no such length.
static bool Code_SetLength(Code *self, int length) {
    if (length != self->fullLength
        && ((self->flags & CodeTable_Varying) == 0 || length > self->fullLength || length <= self->checks
            || ((self->fullLength - length) & 7) != 0)) {
        return false;
    }

    Code_View(self, length);
    return true;
}

// The length to ask for so that a frame takes so many bytes, or 0 if none can.
static inline int Code_LengthOf(const Code *self, int byteCount) {
    return byteCount > 0 && byteCount <= CodeTable_MaxLength / 8
           ? self->length + SHL(byteCount - self->frameBytes, 3)
           : 0;
}

static bool Code_IsCheckPosition(const Code *self, int position) {
    int full = position + self->fullLength - self->length;
    return ((self->table[CodeTable_CheckMapAt(self->fullLength) + (full >> 6)] >> (full & 63)) & 1) != 0;
}

// The syndrome from the columns alone, for where there are no tables.
static uint64_t Code_Syndrome(const Code *self, Bytes frame) {
    return PortableKernels_SumColumns(self->offset, self->table, self->firstColumn, frame, self->length);
}

static void Code_View(Code *self, int length) {
    self->length = length;
    self->frameBytes = Bits_BytesFor(length);
    self->firstColumn = CodeTable_ColumnsAt + self->fullLength - length;
    self->offset = self->table[CodeTable_OffsetsAt(self->fullLength, self->checks)
                               + ((self->fullLength - length) >> 3)];
}

static bool Code_WordsAreConsistent(const Code *self) {
    uint64_t used = 0;
    for (int position = 0; position < self->length; position++) {
        used |= self->table[self->firstColumn + position];
    }

    for (int i = CodeTable_OffsetCount(self->length, self->checks, self->flags) - 1; i >= 0; i--) {
        used |= self->table[CodeTable_OffsetsAt(self->length, self->checks) + i];
    }

    return (used & ~Bits_LowOnes(self->checks)) == 0
           && (self->evenWeight == 0 || CodeBuilder_MarksEveryColumn(self->table, self->length, self->evenWeight));
}

// Solver row t must pick out the t-th check position from the end, and no other.
static bool Code_SolverIsConsistent(Code *self) {
    int firstAllowed = (self->flags & CodeTable_Varying) != 0 ? self->length - self->checks : 0;
    int found = 0;
    self->messageFirst = true;
    for (int position = self->length - 1; position >= 0; position--) {
        if (!Code_IsCheckPosition(self, position)) {
            continue;
        }

        uint64_t column = (self->flags & CodeTable_Polar) != 0
                          ? PolarTransform_InputColumn(self->table, position)
                          : self->table[self->firstColumn + position];
        for (int row = 0; row < self->checks; row++) {
            if (CKernels_Parity(self->table[CodeTable_SolverAt(self->length) + row] & column)
                != (row == found ? 1 : 0)) {
                return false;
            }
        }

        self->messageFirst &= position >= self->length - self->checks;
        found += position >= firstAllowed ? 1 : CodeTable_MaxLength;
    }

    return found == self->checks;
}

// ==== shared/Codes/CodeBuilder.cs ====================================================================================

// An encoder must choose n - k check bits that cancel the syndrome of the message. That needs n - k positions whose
// columns are independent, and for each a sum of checks, its solver row, that is one on that column and zero on the
// others. A check bit is then the parity of its row ANDed with the syndrome. Gauss-Jordan elimination finds the
// positions and the rows together, and shows up any check that is only a sum of others.

// Makes a table: CodeBuilder_Begin, write the columns and the offset, then CodeBuilder_Finish.

// Clears a table of `size` words and writes its header. False, with nothing written, if the shape
// is impossible or does not fit.
static bool CodeBuilder_Begin(Words table, int size, int length, int checks, int symbolBits, int flags) {
    if (!CodeTable_IsValidShape(length, checks, symbolBits, flags) || size < CodeTable_Size(length, checks, flags)) {
        return false;
    }

    for (int i = CodeTable_Size(length, checks, flags) - 1; i >= 0; i--) {
        table[i] = 0;
    }

    table[CodeTable_ShapeAt] = CodeTable_Shape(length, checks, symbolBits, flags);
    return true;
}

// Names a check position. Name all or none: with none, the last independent columns serve.
static void CodeBuilder_MarkCheckPosition(Words table, int length, int position) {
    table[CodeTable_CheckMapAt(length) + (position >> 6)] |= 1ull << (position & 63);
}

// Derives the encoder, drops dependent checks and signs the table. False if no frame meets the checks.
static bool CodeBuilder_Finish(Words table) {
    uint64_t shape = table[CodeTable_ShapeAt];
    int length = (int)(shape & 0xFFFF);
    int checks = (int)((shape >> 16) & 0xFF);
    int rank = CodeBuilder_Solve(table, length, checks);
    if (rank < checks && !CodeBuilder_DropDependentChecks(table, length, checks, rank)) {
        return false;
    }

    if (((shape >> 32) & CodeTable_Polar) != 0) {
        // Only the first row of F^(x)m has odd weight, and u's first bit is the last to be solved for.
        PolarTransform_ToOutputColumns(table, length);
        CodeBuilder_SetEvenWeight(table, length, table[CodeTable_SolverAt(length) + rank - 1]);
    } else {
        CodeBuilder_FindEvenWeight(table, length, rank);
    }

    table[0] = CodeTable_Signature;
    return true;
}

// The same in less code, which cannot fail, for a code that is not polar and whose checks are independent.
static void CodeBuilder_FinishIndependent(Words table, int length, int checks) {
    CodeBuilder_FindEvenWeight(table, length, CodeBuilder_Solve(table, length, checks));
    table[0] = CodeTable_Signature;
}

// A sum of checks that is one on every column is so on the check columns: only one can be.
static void CodeBuilder_FindEvenWeight(Words table, int length, int checks) {
    uint64_t sum = 0;
    for (int row = 0; row < checks; row++) {
        sum ^= table[CodeTable_SolverAt(length) + row];
    }

    CodeBuilder_SetEvenWeight(table, length, sum);
}

static bool CodeBuilder_MarksEveryColumn(Words table, int length, uint64_t checkSum) {
    for (int position = 0; position < length; position++) {
        if (CKernels_Parity(table[CodeTable_ColumnsAt + position] & checkSum) == 0) {
            return false;
        }
    }

    return true;
}

static void CodeBuilder_SetEvenWeight(Words table, int length, uint64_t candidate) {
    table[CodeTable_EvenWeightAt] = CodeBuilder_MarksEveryColumn(table, length, candidate) ? candidate : 0;
}

// Gauss-Jordan on sums of checks, from the last position back. Returns the rank.
static int CodeBuilder_Solve(Words table, int length, int checks) {
    int map = CodeTable_CheckMapAt(length);
    int solver = CodeTable_SolverAt(length);
    uint64_t marked = 0;
    for (int i = map; i < solver; i++) {
        marked |= table[i];
    }

    CodeBuilder_SetIdentity(table, solver, checks);
    int rank = 0;
    for (int position = length - 1; position >= 0 && rank < checks; position--) {
        bool eligible = marked == 0 || ((table[map + (position >> 6)] >> (position & 63)) & 1) != 0;
        if (eligible && CodeBuilder_Pivot(table, solver, checks, rank, table[CodeTable_ColumnsAt + position])) {
            CodeBuilder_MarkCheckPosition(table, length, position);
            rank++;
        }
    }

    return rank;
}

static bool CodeBuilder_Pivot(Words table, int solver, int checks, int rank, uint64_t column) {
    uint64_t hit = CodeBuilder_Apply(table, solver, checks, column);
    if ((hit >> (rank & 63)) == 0) {
        return false;
    }

    int chosen = rank + CKernels_LowestBit_ulong(hit >> (rank & 63));
    uint64_t pivot = table[solver + chosen];
    for (int row = 0; row < checks; row++, hit >>= 1) {
        if ((hit & 1) != 0) {
            table[solver + row] ^= pivot;
        }
    }

    table[solver + chosen] = table[solver + rank];
    table[solver + rank] = pivot;
    return true;
}

// The first solver rows are independent checks that say all that the old ones did.
static bool CodeBuilder_DropDependentChecks(Words table, int length, int checks, int rank) {
    int solver = CodeTable_SolverAt(length);
    uint64_t offset = CodeBuilder_Apply(table, solver, checks, table[CodeTable_OffsetsAt(length, checks)]);
    if ((offset >> (rank & 63)) != 0) {
        return false;
    }

    for (int i = CodeTable_ColumnsAt; i < CodeTable_CheckMapAt(length); i++) {
        table[i] = CodeBuilder_Apply(table, solver, rank, table[i]);
    }

    CodeBuilder_SetIdentity(table, solver, rank);
    table[CodeTable_OffsetsAt(length, rank)] = offset;
    table[CodeTable_ShapeAt] -= (uint32_t)SHL(checks - rank, 16);
    return true;
}

static uint64_t CodeBuilder_Apply(Words table, int solver, int rows, uint64_t column) {
    uint64_t image = 0;
    for (int row = rows - 1; row >= 0; row--) {
        image = (image << 1) | (uint32_t)CKernels_Parity(table[solver + row] & column);
    }

    return image;
}

static void CodeBuilder_SetIdentity(Words table, int solver, int rows) {
    uint64_t bit = 1;
    for (int row = 0; row < rows; row++, bit <<= 1) {
        table[solver + row] = bit;
    }
}

// ==== shared/Codes/CodeTable.cs ======================================================================================

// The layout of a code: one table of words, the same in RAM, in flash, on the link and in an export.
// Users store these tables, so a change of layout needs a new version. docs/codes.md specifies it.

static uint64_t CodeTable_Shape(int length, int checks, int symbolBits, int flags) {
    return (uint32_t)(length | SHL(checks, 16) | SHL(symbolBits, 24)) | ((uint64_t)(uint32_t)flags << 32);
}

static int CodeTable_CheckMapAt(int length) {
    return CodeTable_ColumnsAt + length;
}

static int CodeTable_SolverAt(int length) {
    return CodeTable_CheckMapAt(length) + Bits_WordsFor(length);
}

static int CodeTable_OffsetsAt(int length, int checks) {
    return CodeTable_SolverAt(length) + checks;
}

// A code of varying length has an offset for each message of one byte or more.
static int CodeTable_OffsetCount(int length, int checks, int flags) {
    return (flags & CodeTable_Varying) != 0 ? (length - checks) >> 3 : 1;
}

static int CodeTable_GeneratorAt(int length, int checks) {
    return CodeTable_OffsetsAt(length, checks) + 1;
}

static int CodeTable_InverseAt(int length, int checks) {
    return CodeTable_GeneratorAt(length, checks) + (length - checks) * Bits_WordsFor(length);
}

// The number of words in a table.
static int CodeTable_Size(int length, int checks, int flags) {
    return (flags & CodeTable_OwnGenerator) != 0
           ? CodeTable_InverseAt(length, checks) + length * Bits_WordsFor(length - checks)
           : CodeTable_OffsetsAt(length, checks) + CodeTable_OffsetCount(length, checks, flags);
}

static bool CodeTable_IsValidShape(int length, int checks, int symbolBits, int flags) {
    if (length < 1 || length > CodeTable_MaxLength || checks < 0 || checks > CodeTable_MaxChecks || checks >= length
        || symbolBits < 1 || symbolBits > CodeTable_MaxSymbolBits || (flags & ~CodeTable_KnownFlags) != 0
        || (uint32_t)length % (uint32_t)symbolBits != 0) {
        return false;
    }

    int subject = flags & ~CodeTable_IsCrc;
    return subject == 0 || subject == CodeTable_OwnGenerator ? true
           : subject == CodeTable_Varying ? symbolBits == 1 && ((length - checks) & 7) == 0
           : subject == CodeTable_Polar ? (length & (length - 1)) == 0
           : false;
}

// ==== shared/Codes/ColumnIndex.cs ====================================================================================

// Finds positions by their column. An entry is the column's place in the table, and chains ascend.

static void ColumnIndex_Allocate(HashChains *index, Arena *arena, int maxLength, int tier) {
    HashChains_Allocate(index, arena, SHL(maxLength, tier),
                        tier == Tier_Smallest ? 0 : CodeTable_ColumnsAt + maxLength);
}

// False if the workspace or the code allows no such index.
static bool ColumnIndex_Fill(HashChains *index, Code *code) {
    bool usable = HashChains_Clear(index);
    for (int entry = CodeTable_ColumnsAt + code->fullLength - 1; entry >= CodeTable_ColumnsAt && usable; entry--) {
        usable = HashChains_Add(index, code->table[entry], entry);
    }

    return usable;
}

// ==== shared/Codes/ColumnSource.cs ===================================================================================

// A position's column is what flipping that bit does to the syndrome. It is all that a search needs to know of a code,
// so this is the one part that a search asks, and the only one that knows where the columns are kept.
//
// A source may also answer the opposite question, from an index: which position has this column, or which two have
// this sum? It answers with a match, which is a number that only the source can read.

// The most matches that a column or a sum can have in the indexes.
static int ColumnSource_MostMatches(const ColumnSource *self) {
    return self->hasPairIndex && self->byPair.longest > self->byColumn.longest
           ? self->byPair.longest
           : self->byColumn.longest;
}

static void ColumnSource_Allocate(ColumnSource *self, Arena *arena, int maxLength, int tier) {
    ColumnIndex_Allocate(&self->byColumn, arena, maxLength, tier);
    PairIndex_Allocate(&self->byPair, arena, maxLength, tier);
}

// Takes its columns from a code. Pairs are not worth indexing for a code that serves one frame.
static void ColumnSource_Fill(ColumnSource *self, Code *code, bool withPairs) {
    self->table = code->table;
    self->checks = code->checks;
    self->hasIndex = ColumnIndex_Fill(&self->byColumn, code);
    self->hasPairIndex = withPairs && PairIndex_Fill(&self->byPair, code);
}

// The same where the column index has been filled already.
static void ColumnSource_Adopt(ColumnSource *self, Code *code, int longestChain) {
    self->table = code->table;
    self->checks = code->checks;
    self->hasIndex = true;
    self->byColumn.longest = longestChain;
}

// Reads columns that have been worked out for a list, whose indices then serve as positions.
static void ColumnSource_Borrow(ColumnSource *self, Words columns, int checks) {
    self->table = columns;
    self->checks = checks;
}

// Follows the code to its present length.
static inline void ColumnSource_Follow(ColumnSource *self, Code *code) {
    self->first = code->firstColumn;
}

static inline uint64_t ColumnSource_Column(const ColumnSource *self, int position) {
    return self->table[self->first + position];
}

static void ColumnSource_Gather(const ColumnSource *self, Indices positions, int count, Words columns) {
    Words table = self->table;
    int first = self->first;
    while (--count >= 0) {
        columns[count] = table[first + positions[count]];
    }
}

// Gathers a short list and solves it in one pass, as Kernel.Reduce describes.
static inline int ColumnSource_Reduce(const ColumnSource *self, Indices positions, int count, uint32_t syndrome,
                                      Halves scratch) {
    return CKernels_Reduce(self->table, self->first, positions, count, syndrome, scratch);
}

// The next match of a column, in ascending order of position.
static int ColumnSource_NextMatch(const ColumnSource *self, uint64_t column, int match) {
    // An empty bucket is read as a chain of one entry, which saves a mispredicted branch.
    match = match == ColumnSource_NoMatch ? HashChains_Head(&self->byColumn, column) : self->byColumn.next[match];
    while (self->table[match] != column && (match = self->byColumn.next[match]) != ColumnSource_NoMatch) {
    }

    return match;
}

// The next pair whose columns have a sum, in descending order of positions.
static int ColumnSource_NextPair(const ColumnSource *self, uint64_t sum, int match) {
    match = match == ColumnSource_NoMatch ? HashChains_Head(&self->byPair, sum) : self->byPair.next[match];
    while (PairIndex_Sum(self->table, match) != sum && (match = self->byPair.next[match]) != ColumnSource_NoMatch) {
    }

    return match;
}

// A quick test that is false for most columns that have no match, and never for one that has.
static bool ColumnSource_MayMatch(const ColumnSource *self, uint64_t column) {
    int entry = HashChains_Head(&self->byColumn, column);
    return self->table[entry] == column || self->byColumn.next[entry] != ColumnSource_NoMatch;
}

// A match's position. It is negative if it lies before the start of a short frame.
static inline int ColumnSource_PositionOf(const ColumnSource *self, int match) {
    return match - self->first;
}

static inline uint64_t ColumnSource_ColumnOf(const ColumnSource *self, int match) {
    return self->table[match];
}

// The lower position of a pair, which may be negative too.
static inline int ColumnSource_LowerOf(const ColumnSource *self, int pair) {
    return CodeTable_ColumnsAt + (pair >> 8) - self->first;
}

static inline int ColumnSource_HigherOf(const ColumnSource *self, int pair) {
    return CodeTable_ColumnsAt + (pair & 0xFF) - self->first;
}

// ==== shared/Codes/ConstantTables.cs =================================================================================

// The header of a code's syndrome tables and indexes, as they are kept in flash. They hold no pointer, so they are the
// same on every target. Users store them, so a change of layout or of a hash needs a new version.
// docs/file-formats.md specifies them.

static int ConstantTables_TierOf(uint64_t shape) {
    return (uint8_t)shape;
}

// Covers the tables and the columns that they were made from. It leaves out the code's offset, so one set of
// tables serves a CRC with any initial value.
static uint64_t ConstantTables_Checksum(Code *code, Words tables, int size) {
    uint64_t sum = CodeTable_Shape(code->fullLength, code->checks, code->symbolBits, 0);
    sum = ConstantTables_Absorb(sum, code->table, CodeTable_ColumnsAt, CodeTable_ColumnsAt + code->fullLength);
    return ConstantTables_Absorb(sum, tables, ConstantTables_ShapeAt, size);
}

// Each round can be undone, so a change to any one word changes the sum.
static uint64_t ConstantTables_Absorb(uint64_t sum, Words words, int from, int to) {
    for (; from < to; from++) {
        sum = (sum ^ words[from]) * 0x9E3779B97F4A7C15ull;
        sum ^= sum >> 32;
    }

    return sum;
}

// ==== shared/Codes/CrcCode.cs ========================================================================================

// A CRC reads the frame as a polynomial, and divides it by a generator. The remainder is linear in the bits, so a CRC
// is a block code: the column of the bit that is sent e places before the end is x^e modulo the generator. With the
// generator x^3 + x + 1, the columns from the end are 001, 010, 100, 011, 110, 111 and 101. Reflection only changes
// which position a power belongs to, and the initial and final values only change the offset.

// A CRC as a code, from the parameters of the RevEng catalogue. The syndrome is that of the unreflected register.

// False if there is no such code or the table is too small. The length includes the CRC.
static bool CrcCode_Build(Words table, int size, int length, int width, uint64_t poly, uint64_t init, uint64_t xorOut,
                          int options) {
    int flags = (options & CrcCode_VaryingLength) != 0 ? CodeTable_IsCrc | CodeTable_Varying : CodeTable_IsCrc;
    if (width < 1 || poly == 0 || ((poly | init | xorOut) & ~Bits_LowOnes(width)) != 0 || (options >> 4) != 0
        || !CodeBuilder_Begin(table, size, length, width, 1, flags)) {
        return false;
    }

    uint64_t power = 1;
    uint64_t finalOffset = 0;
    for (int exponent = 0; exponent < length; exponent++) {
        int position = CrcCode_PositionOf(exponent, length, width, options);
        table[CodeTable_ColumnsAt + position] = power;
        if (exponent < width) {
            CodeBuilder_MarkCheckPosition(table, length, position);
            finalOffset |= ((xorOut >> (CrcCode_ValueBit(exponent, width, options) & 63)) & 1) != 0 ? power : 0;
        }

        power = PolynomialCode_TimesX(power, width, poly);
    }

    // The initial value reaches the end of the message multiplied by x once for each bit.
    int offsets = CodeTable_OffsetsAt(length, width);
    for (int missing = length - width - 1; missing >= 0; missing--) {
        init = PolynomialCode_TimesX(init, width, poly);
        if (missing == 0 || ((options & CrcCode_VaryingLength) != 0 && (missing & 7) == 0)) {
            table[offsets + (missing >> 3)] = init ^ finalOffset;
        }
    }

    CodeBuilder_FinishIndependent(table, length, width);
    return true;
}

// The position of the bit that stands for x to this power.
static int CrcCode_PositionOf(int exponent, int length, int width, int options) {
    int sent = length - 1 - exponent;
    int messageLength = length - width;
    if ((options & ~CrcCode_VaryingLength) == (CrcCode_ReflectIn | CrcCode_ReflectOut)) {
        // The whole frame goes low bit first, so a CRC may share a byte with the message, as in USB tokens.
        return Bits_Mirror(sent, length);
    }

    if (exponent >= width) {
        return (options & CrcCode_ReflectIn) != 0 ? Bits_Mirror(sent, messageLength) : sent;
    }

    int bit = CrcCode_ValueBit(exponent, width, options);
    return messageLength + CrcCode_PlaceOf(bit, width, options);
}

// The reverse of CrcCode_PositionOf.
static int CrcCode_ExponentOf(int position, int length, int width, int options) {
    int messageLength = length - width;
    if ((options & ~CrcCode_VaryingLength) == (CrcCode_ReflectIn | CrcCode_ReflectOut)) {
        return length - 1 - Bits_Mirror(position, length);
    }

    return position >= messageLength
           ? CrcCode_ValueBit(CrcCode_PlaceOf(position - messageLength, width, options), width, options)
           : length - 1 - ((options & CrcCode_ReflectIn) != 0 ? Bits_Mirror(position, messageLength) : position);
}

// This and the next are each their own reverse.
static int CrcCode_ValueBit(int exponent, int width, int options) {
    return (options & CrcCode_ReflectOut) != 0 ? width - 1 - exponent : exponent;
}

static int CrcCode_PlaceOf(int bit, int width, int options) {
    bool lowByteFirst = ((options & CrcCode_ReflectOut) != 0) != ((options & CrcCode_SwapBytes) != 0);
    return lowByteFirst ? Bits_Mirror(bit, width) : width - 1 - bit;
}

// ==== shared/Codes/CrcColumns.cs =====================================================================================

// A CRC needs no table of columns. The column of the bit that is sent e places before the end is x^e modulo the
// generator, so one walk from the end of the frame, multiplying by x, passes every column in turn.
//
// The opposite question, which position has this column, is answered by walking the other way. Divide the column by x
// again and again: once e is below the CRC's width, x^e is a single bit, whose place tells e. So one look for each
// width of bits is enough. This is known as error trapping, and it needs a generator that x does not divide.

// Where x + 1 divides the generator, every column has an odd number of bits.
static uint64_t CrcColumns_ParityBits(const CrcColumns *self) {
    return CKernels_Parity(self->poly) != 0 ? UINT64_MAX : 0;
}

// The looks that all the matches of a column take.
static int CrcColumns_Looks(const CrcColumns *self) {
    return (int)((uint32_t)self->length / (uint32_t)self->width) + 1;
}

static bool CrcColumns_IsValid(int width, uint64_t poly, uint64_t init, uint64_t xorOut, int options) {
    return width >= 1 && width <= CodeTable_MaxChecks && (poly & 1) != 0 && (options >> 4) == 0
           && ((poly | init | xorOut) >> ((width - 1) & 63)) <= 1;
}

// Whether a frame may have so many bits.
static bool CrcColumns_HasLength(int length, int width, int options) {
    return length > width && length <= CrcColumns_MaxLength
           && ((options & CrcCode_VaryingLength) == 0 || ((length - width) & 7) == 0);
}

// The bits in a frame of so many bytes: all of them, unless the message is to be whole bytes.
static int CrcColumns_LengthOf(int byteCount, int width, int options) {
    return 8 * byteCount - ((options & CrcCode_VaryingLength) != 0 ? -width & 7 : 0);
}

static void CrcColumns_Allocate(CrcColumns *self, Arena *arena) {
    ShiftRegister_Allocate(&self->timesX, arena);
    ShiftRegister_Allocate(&self->overX, arena);
}

// Takes valid parameters, as the RevEng catalogue gives them.
static void CrcColumns_Define(CrcColumns *self, int width, uint64_t poly, uint64_t init, uint64_t xorOut, int options) {
    self->width = width;
    self->options = options;
    self->poly = poly;
    self->taps = CrcColumns_Reverse(self, poly);
    self->init = CrcColumns_Reverse(self, init);
    self->xorOut = (options & CrcCode_ReflectOut) != 0 ? xorOut : CrcColumns_Reverse(self, xorOut);
}

// Must come before a column if the buffers have been used for something else.
static void CrcColumns_PrepareColumns(CrcColumns *self) {
    ShiftRegister_SetFeedback(&self->timesX, self->taps);
    self->reached = INT_MAX;
}

// Must come before a frame's matches.
static void CrcColumns_PrepareMatches(CrcColumns *self) {
    ShiftRegister_SetFeedback(&self->overX, (self->poly >> 1) | (1ull << ((self->width - 1) & 63)));
}

// Starts on a frame, whose columns may be asked for next.
static uint64_t CrcColumns_Syndrome(CrcColumns *self, Bytes frame, int length) {
    self->length = length;
    CrcColumns_PrepareColumns(self);

    // Most CRCs are sent in the order of their message's bits, and so go through the register with it.
    int order = self->options & ~CrcCode_VaryingLength;
    int taken = (order == 0 || order == (CrcCode_ReflectIn | CrcCode_ReflectOut)
                 ? self->length
                 : self->length - self->width)
                & ~7;
    uint64_t syndrome = ShiftRegister_Take(&self->timesX, self->init, frame, taken >> 3,
                                           (order & CrcCode_ReflectIn) != 0);
    syndrome = ShiftRegister_Move(&self->timesX, syndrome, self->length - taken)
               ^ ShiftRegister_Move(&self->timesX, self->xorOut, self->width);
    for (int position = taken; position < self->length; position++) {
        if (Bits_IsSet(frame, position)) {
            syndrome ^= CrcColumns_Column(self, position);
        }
    }

    return syndrome;
}

// Ask from the last position to the first, since a later one restarts the walk.
static uint64_t CrcColumns_Column(CrcColumns *self, int position) {
    // The walk stops at the ends of bytes, as the bits within one may run either way.
    int exponent = CrcCode_ExponentOf(position, self->length, self->width, self->options);
    int stop = exponent - ((exponent - self->length) & 7);
    stop = stop < 0 ? 0 : stop;
    if (stop < self->reached) {
        self->reached = 0;
        self->power = self->taps;
    }

    self->power = ShiftRegister_Move(&self->timesX, self->power, stop - self->reached);
    self->reached = stop;
    return ShiftRegister_Move(&self->timesX, self->power, exponent - stop);
}

// A column as CrcColumns_NextMatch first takes it, with an exponent of zero.
static uint64_t CrcColumns_Trap(const CrcColumns *self, uint64_t column) {
    return CrcColumns_Reverse(self, column);
}

// The next position that has the trap's column, or -1.
static int CrcColumns_NextMatch(const CrcColumns *self, uint64_t *trap, int *exponent) {
    int match = self->length;
    for (; match >= self->length && *exponent < self->length && *trap != 0; *exponent += self->width) {
        *trap = ShiftRegister_Move(&self->overX, *trap, self->width);
        match = (*trap & (*trap - 1)) == 0 ? *exponent + CKernels_LowestBit_ulong(*trap) : self->length;
    }

    return match < self->length ? CrcCode_PositionOf(match, self->length, self->width, self->options) : -1;
}

static NOINLINE uint64_t CrcColumns_Reverse(const CrcColumns *self, uint64_t bits) {
    uint64_t reversed = 0;
    for (int left = (self->width + 7) >> 3; left != 0; left--, bits >>= 8) {
        reversed = (reversed << 8) | ShiftRegister_Reflect((uint32_t)(bits & 0xFF));
    }

    return reversed >> (-self->width & 7);
}

// ==== shared/Codes/Encoder.cs ========================================================================================

// The message bits go to the positions that are not checks, and the check bits start at zero. That frame has some
// syndrome, and the table's solver rows turn the syndrome into just the check bits that cancel it. A polar code does
// the same on the far side of its transform, and a code that came with a generator matrix adds up that matrix's rows.

// Messages to codewords and back, at the code's current length. The two buffers must not overlap.

// The first half of encoding: the frame as it would be with all check bits zero.
static void Encoder_Place(Code *code, Bytes message, Bytes frame) {
    int messageLength = code->length - code->checks;
    Bits_Clear(frame, code->length);
    if ((code->flags & CodeTable_OwnGenerator) != 0) {
        int generator = CodeTable_GeneratorAt(code->length, code->checks);
        Encoder_AddRows(code->table, generator, message, messageLength, frame, code->length);
    } else if (code->messageFirst) {
        Bits_Copy(message, frame, messageLength);
    } else {
        for (int position = 0, next = 0; next < messageLength; position++) {
            if (!Code_IsCheckPosition(code, position)) {
                frame[position >> 3] |= (uint8_t)(((message[next >> 3] << (next & 7)) & 0x80) >> (position & 7));
                next++;
            }
        }
    }

    Encoder_TransformIfPolar(code, frame);
}

// The second half: sets the check bits that cancel the syndrome.
static void Encoder_Complete(Code *code, Bytes frame, uint64_t syndrome) {
    Encoder_TransformIfPolar(code, frame);
    int row = CodeTable_SolverAt(code->fullLength);
    int end = row + code->checks;
    for (int position = code->length - 1; row < end; position--) {
        if (code->messageFirst || Code_IsCheckPosition(code, position)) {
            frame[position >> 3] ^= (uint8_t)SHL(CKernels_Parity(code->table[row++] & syndrome), ~position & 7);
        }
    }

    Encoder_TransformIfPolar(code, frame);
}

static void Encoder_ExtractMessage(Code *code, Bytes frame, Bytes message) {
    int messageLength = code->length - code->checks;
    bool polar = (code->flags & CodeTable_Polar) != 0;
    if (code->messageFirst && !polar && (code->flags & CodeTable_OwnGenerator) == 0) {
        Bits_Copy(frame, message, messageLength);
        return;
    }

    Bits_Clear(message, messageLength);
    if ((code->flags & CodeTable_OwnGenerator) != 0) {
        int inverse = CodeTable_InverseAt(code->length, code->checks);
        Encoder_AddRows(code->table, inverse, frame, code->length, message, messageLength);
        return;
    }

    for (int position = 0, next = 0; next < messageLength; position++) {
        if (!Code_IsCheckPosition(code, position)) {
            if (polar ? PolarTransform_InputBit(frame, code->length, position) : Bits_IsSet(frame, position)) {
                Bits_Flip(message, next);
            }

            next++;
        }
    }
}

static void Encoder_TransformIfPolar(Code *code, Bytes frame) {
    if ((code->flags & CodeTable_Polar) != 0) {
        PolarTransform_Apply(frame, code->length);
    }
}

// A row holds its bytes in order from the low end of its first word.
static void Encoder_AddRows(Words table, int row, Bytes input, int inputLength, Bytes output, int outputLength) {
    int byteCount = Bits_BytesFor(outputLength);
    for (int position = 0; position < inputLength; position++, row += Bits_WordsFor(outputLength)) {
        if (Bits_IsSet(input, position)) {
            uint64_t word = 0;
            for (int i = 0; i < byteCount; i++) {
                word = (i & 7) == 0 ? table[row + (i >> 3)] : word >> 8;
                output[i] ^= (uint8_t)word;
            }
        }
    }

    Bits_ClearPadding(output, outputLength);
}

// ==== shared/Codes/FirstPatterns.Pointers.cs =========================================================================

// Of the patterns that explain a syndrome, call the earliest by weight and position its first pattern. Take away that
// pattern's first flip, and what remains is the first pattern of the syndrome that is left. So it is enough to store
// one position for each syndrome, and to look again until the syndrome is zero.
//
// With up to 12 checks that is done for every syndrome. With more it is done for the sums of two columns.

static void FirstPatterns_Open(FirstPatterns *self, int kind, Bytes cells, uint64_t pairHash, int length) {
    self->kind = kind;
    self->cells = cells;
    self->span = (uint32_t)pairHash;
    self->seed = (uint32_t)(pairHash >> 32);
    self->length = length;
}

// The same as a match.
static inline int FirstPatterns_FirstFlip(const FirstPatterns *self, uint32_t syndrome) {
    return CodeTable_ColumnsAt + self->cells[syndrome];
}

// The lower match of the first pair that has a sum. If none has, it is some other match.
static inline int FirstPatterns_LowerOfPair(const FirstPatterns *self, uint32_t sum) {
    uint32_t mixed = PairHash_Mix(sum, self->seed);
    Bytes window = (Bytes)ADDRESS_AT(self->cells, PairHash_Start(mixed, self->span));
    int position = window[PairHash_Place(mixed, 0)] ^ (window + PairHash_Quarter)[PairHash_Place(mixed, 1)]
                   ^ (window + 2 * PairHash_Quarter)[PairHash_Place(mixed, 2)]
                   ^ (window + 3 * PairHash_Quarter)[PairHash_Place(mixed, 3)];
    return CodeTable_ColumnsAt + (position & ((position - self->length) >> 31));
}

// The other match of that pair, or no match if there is no pair with the sum.
static inline int FirstPatterns_HigherOfPair(ColumnSource *source, uint32_t sum, int lower) {
    uint64_t column = sum ^ ColumnSource_ColumnOf(source, lower);
    int higher = ColumnSource_NoMatch;
    while ((higher = ColumnSource_NextMatch(source, column, higher)) != ColumnSource_NoMatch && higher <= lower) {
    }

    return higher;
}

// The first index in [from, to) whose position's column and some pair make the sum, or `to`.
// None of those columns may be the sum itself, and index `to` must be listed too.
static NOINLINE int FirstPatterns_FindTriple(const FirstPatterns *self, ColumnSource *source, Indices positions,
                                             int from, int to, uint32_t sum) {
    // Each turn starts the next one's chain of loads, so that a large processor need not wait for it.
    for (uint32_t next = FirstPatterns_Remainder(self, source,
                                                 sum ^ (uint32_t)ColumnSource_Column(source, positions[from]));
         from < to; from++) {
        uint32_t column = next;
        next = FirstPatterns_Remainder(self, source, sum ^ (uint32_t)ColumnSource_Column(source, positions[from + 1]));
        if (ColumnSource_MayMatch(source, column)
            && ColumnSource_NextMatch(source, column, ColumnSource_NoMatch) != ColumnSource_NoMatch) {
            break;
        }
    }

    return from;
}

// The column of the higher position, if some pair has the sum.
static inline uint32_t FirstPatterns_Remainder(const FirstPatterns *self, ColumnSource *source, uint32_t sum) {
    return sum ^ (uint32_t)ColumnSource_ColumnOf(source, FirstPatterns_LowerOfPair(self, sum));
}

// ==== shared/Codes/HashChains.cs =====================================================================================

// Entries are below `entryLimit`. A limit of zero takes no room.
static void HashChains_Allocate(HashChains *self, Arena *arena, int leastBuckets, int entryLimit) {
    int bits = 1;
    while (SHL(1, bits) < leastBuckets) {
        bits++;
    }

    self->shift = 32 - bits;
    self->bucketCount = entryLimit == 0 ? 0 : SHL(1, bits);
    self->heads = Arena_TakeIndices(arena, self->bucketCount);
    self->next = Arena_TakeIndices(arena, entryLimit);
}

// False if the table has no room.
static bool HashChains_Clear(HashChains *self) {
    self->longest = 0;
    for (int bucket = 0; bucket < self->bucketCount; bucket++) {
        aliased_uint16_t *target = &self->heads[bucket];
        uint16_t value = self->next[HashChains_End] = HashChains_End;
        *target = value;
    }

    return self->bucketCount != 0;
}

// Puts an entry at the head of its chain. False if that makes the chain too long.
static bool HashChains_Add(HashChains *self, uint64_t key, int entry) {
    int bucket = (int)((((uint32_t)key ^ (uint32_t)(key >> 32)) * HashChains_Multiplier) >> (self->shift & 31));
    int chainLength = 0;
    self->next[entry] = self->heads[bucket];
    self->heads[bucket] = (uint16_t)entry;
    for (; entry != HashChains_End; entry = self->next[entry]) {
        chainLength++;
    }

    self->longest = chainLength > self->longest ? chainLength : self->longest;
    return chainLength <= HashChains_LongestChain;
}

// The first entry of the key's chain. It repeats the hash, as a call costs nanoCLR more.
static int HashChains_Head(const HashChains *self, uint64_t key) {
    return self->heads[(int)((((uint32_t)key ^ (uint32_t)(key >> 32)) * HashChains_Multiplier) >> (self->shift & 31))];
}

// ==== shared/Codes/MinimumWeight.cs ==================================================================================

// The distance of a linear code is the fewest columns that sum to zero, since flipping just those bits turns one
// codeword into another. Trying every set of one column, then of two, and so on finds it with no table. That takes
// about n^d / d! steps, so a search may be cut short. The size that it had reached is then a lower bound.

// Finds the distance of a code of bits, where there is no memory to do it faster.

// The longest frame's distance, or a lower bound if the steps run out. Zero means 2^24.
static int MinimumWeight_Find(Code *code, uint64_t maxSteps, Indices scratch) {
    uint64_t stepsLeft = maxSteps != 0 ? maxSteps : MinimumWeight_DefaultSteps;
    int stride = code->evenWeight != 0 ? 2 : 1;
    int weight = stride;
    while (weight <= code->checks && MinimumWeight_RulesOut(code, weight, scratch, &stepsLeft)) {
        weight += stride;
    }

    return weight;
}

// False if so many columns sum to zero, or if the steps ran out before that was known.
static bool MinimumWeight_RulesOut(Code *code, int weight, Indices chosen, uint64_t *stepsLeft) {
    uint64_t sum = 0;
    int count = 0;
    int next = 0;
    for (; *stepsLeft != 0; (*stepsLeft)--, next++) {
        if (next + weight - count > code->fullLength) {
            if (count == 0) {
                return true;
            }

            next = chosen[--count];
            sum ^= code->table[CodeTable_ColumnsAt + next];
        } else if (count < weight - 1) {
            chosen[count++] = (uint16_t)next;
            sum ^= code->table[CodeTable_ColumnsAt + next];
        } else if (sum == code->table[CodeTable_ColumnsAt + next]) {
            return false;
        }
    }

    return false;
}

// ==== shared/Codes/PairHash.cs =======================================================================================

// A 128-bit code has 8,128 pairs of positions, and a hash table of them would take four bytes a pair or more. But no
// key need be stored, since an answer can be checked against the columns, and one position of a pair gives the other.
// So each sum picks four bytes of an array, which was solved for so that they XOR to the pair's lower position. That
// takes little more than a byte a pair. A sum that no pair has gives some position too, and fails the check.
//
// The four lie within a short window, which makes the equations quick to solve. See Dillinger and Walzer, "Ribbon
// filter: practically smaller than Bloom and Xor" (2021).

// Picks the four bytes for a sum of two columns: one in each quarter of a window.

// The seed is odd.
static inline uint32_t PairHash_Mix(uint32_t sum, uint32_t seed) {
    uint32_t mixed = sum * seed;
    return (mixed ^ (mixed >> 15)) * 0x2C1B3C6D;
}

// Where the window starts. It is below the span, which is below 2^16.
static inline uint32_t PairHash_Start(uint32_t mixed, uint32_t span) {
    return ((mixed >> 16) * span) >> 16;
}

// The byte's place in its quarter of the window, for each quarter from 0 to 3.
static inline uint32_t PairHash_Place(uint32_t mixed, int quarter) {
    return (mixed >> ((5 * quarter) & 31)) % PairHash_Quarter;
}

// ==== shared/Codes/PairIndex.cs ======================================================================================

// Finds pairs of positions by the sum of their columns. An entry is 256 times the lower position plus the higher,
// both in the longest frame, and chains descend.

// Eight buckets a pair, so that most lookups meet an empty one.
static void PairIndex_Allocate(HashChains *index, Arena *arena, int maxLength, int tier) {
    int length = tier == Tier_Fastest && maxLength <= PairIndex_MaxLength ? maxLength : 0;
    HashChains_Allocate(index, arena, 4 * length * (length - 1), SHL(length, 8));
}

static uint64_t PairIndex_Sum(Words table, int entry) {
    return table[CodeTable_ColumnsAt + (entry >> 8)] ^ table[CodeTable_ColumnsAt + (entry & 0xFF)];
}

// False if the workspace or the code allows no such index.
static bool PairIndex_Fill(HashChains *index, Code *code) {
    bool usable = HashChains_Clear(index);
    for (int low = 0; low < code->fullLength && usable; low++) {
        for (int high = low + 1; high < code->fullLength && usable; high++) {
            usable = HashChains_Add(index, PairIndex_Sum(code->table, SHL(low, 8) | high), SHL(low, 8) | high);
        }
    }

    return usable;
}

// ==== shared/Codes/PolarTransform.cs =================================================================================

// A polar code's frame x is a transform of an input u, some of whose bits are frozen at zero. For two bits it is
// x = (u0 ^ u1, u1), and a longer one applies that to pairs at distance 1, 2, 4 and so on. In all, x[j] sums u[i] over
// every i that has all the bits of j. Applied twice, the transform gives back what it started from.

// x = u*F^(x)m, with F = [1 0; 1 1].

static void PolarTransform_Apply(Bytes frame, int length) {
    int byteCount = Bits_BytesFor(length);
    Bits_ClearPadding(frame, length);
    for (int i = 0; i < byteCount; i++) {
        int bits = frame[i];
        bits ^= (bits & 0x55) << 1;
        bits ^= (bits & 0x33) << 2;
        frame[i] = (uint8_t)(bits ^ SHL(bits, 4));
    }

    for (int stride = 1; stride < byteCount; stride = SHL(stride, 1)) {
        for (int i = stride; i < byteCount; i = (i + 1) | stride) {
            frame[i - stride] ^= frame[i];
        }
    }
}

// Turns a table's checks on u into checks on x.
static void PolarTransform_ToOutputColumns(Words table, int length) {
    for (int stride = 1; stride < length; stride = SHL(stride, 1)) {
        for (int i = stride; i < length; i = (i + 1) | stride) {
            table[CodeTable_ColumnsAt + i] ^= table[CodeTable_ColumnsAt + i - stride];
        }
    }
}

// The column of one bit of u, from a table of checks on x.
static uint64_t PolarTransform_InputColumn(Words table, int index) {
    uint64_t column = table[CodeTable_ColumnsAt];
    for (int subset = index; subset != 0; subset = (subset - 1) & index) {
        column ^= table[CodeTable_ColumnsAt + subset];
    }

    return column;
}

// One bit of u, from x.
static bool PolarTransform_InputBit(Bytes frame, int length, int index) {
    bool bit = false;
    for (int superset = index; superset < length; superset = (superset + 1) | index) {
        bit ^= Bits_IsSet(frame, superset);
    }

    return bit;
}

// ==== shared/Codes/PolynomialCode.cs =================================================================================

// Read a frame as a polynomial, highest power first, so that 1011 is x^3 + x + 1. In a BCH, Hamming or Golay code the
// codewords are the multiples of a generator polynomial. The syndrome is the remainder, so the column of the bit that
// stands for x^e is x^e modulo the generator, and each column is the one after it times x.

// Builds the code of a generator polynomial.

// The generator is x^degree plus `lowTerms`. An extended code ends in an overall parity bit,
// which `length` includes. False if there is no such code or the table is too small.
static bool PolynomialCode_Build(Words table, int size, int length, int degree, uint64_t lowTerms, bool extended) {
    int extra = extended ? 1 : 0;
    if (degree < 1 || (lowTerms & ~Bits_LowOnes(degree)) != 0
        || !CodeBuilder_Begin(table, size, length, degree + extra, 1, 0)) {
        return false;
    }

    uint64_t overall = extended ? 1ull << (degree & 63) : 0;
    uint64_t power = 1;
    table[CodeTable_ColumnsAt + length - 1] = overall;
    for (int position = length - 1 - extra; position >= 0; position--) {
        table[CodeTable_ColumnsAt + position] = power | overall;
        power = PolynomialCode_TimesX(power, degree, lowTerms);
    }

    CodeBuilder_FinishIndependent(table, length, degree + extra);
    return true;
}

// Multiplies a remainder by x, modulo the generator.
static uint64_t PolynomialCode_TimesX(uint64_t remainder, int degree, uint64_t lowTerms) {
    uint64_t top = 1ull << ((degree - 1) & 63);
    return (remainder & top) != 0 ? ((remainder ^ top) << 1) ^ lowTerms : remainder << 1;
}

// ==== shared/Codes/RandomCode.cs =====================================================================================

// Guessing needs no structure in a code, and columns drawn at random are nearly as good as the best designed ones. The
// last n - k columns are the identity, so the message comes first and the check bits are simply its syndrome. Both ends
// draw the other columns from the same stream, and under a shared key can draw a new code for every frame.

// Systematic random linear codes. The column of message bit j is the low n - k bits of the j-th little-endian word of
// a ChaCha20 stream. Users store frames encoded under a seed, so this rule must never change.

// False if there is no such code or the table is too small. The stream is scratch, of
// ChaCha20_StateSize words.
static bool RandomCode_Build(Words table, int size, int length, int checks, uint64_t seed, Halves stream) {
    if (checks < 1 || !CodeBuilder_Begin(table, size, length, checks, 1, 0)) {
        return false;
    }

    uint64_t unit = 1;
    for (int i = 1; i <= checks; i++, unit <<= 1) {
        table[CodeTable_ColumnsAt + length - i] = unit;
    }

    ChaCha20_SetSeed(stream, seed);
    RandomCode_DrawColumns(table, length, checks, stream, 0);
    CodeBuilder_FinishIndependent(table, length, checks);
    return true;
}

// Whether a code has the form that RandomCode_Redraw needs: message first, then the identity.
static bool RandomCode_CanRedraw(Code *code) {
    bool fits =
        code->flags == 0 && code->symbolBits == 1 && code->checks > 0 && code->messageFirst && code->offset == 0;
    uint64_t unit = 1;
    for (int i = 1; i <= code->checks; i++, unit <<= 1) {
        fits &= code->table[CodeTable_ColumnsAt + code->length - i] == unit;
    }

    return fits;
}

// Overwrites a code with that of one frame, from a stream whose key is set.
static void RandomCode_Redraw(Code *code, Halves stream, uint64_t frameCounter) {
    RandomCode_DrawColumns(code->table, code->length, code->checks, stream, frameCounter);
    CodeBuilder_FindEvenWeight(code->table, code->length, code->checks);
    code->evenWeight = code->table[CodeTable_EvenWeightAt];
}

static void RandomCode_DrawColumns(Words table, int length, int checks, Halves stream, uint64_t frameCounter) {
    uint64_t kept = Bits_LowOnes(checks);
    for (int position = 0; position < length - checks; position++) {
        if ((position & 7) == 0) {
            ChaCha20_Block(stream, (uint32_t)(position >> 3), 0, frameCounter);
        }

        int low = ChaCha20_OutputAt + ((position & 7) << 1);
        table[CodeTable_ColumnsAt + position] = (stream[low] | ((uint64_t)stream[low + 1] << 32)) & kept;
    }
}

// ==== shared/Codes/ShiftRegister.cs ==================================================================================

// A CRC's register moves down one place for each bit, and takes in its feedback whenever a one falls out. That is
// linear, so what four moves feed back depends only on the lowest four bits, and a table of 16 makes them one step.

static void ShiftRegister_Allocate(ShiftRegister *self, Arena *arena) {
    self->feedback = Arena_TakeWords(arena, ShiftRegister_Nibbles);
}

static void ShiftRegister_SetFeedback(ShiftRegister *self, uint64_t taps) {
    Words feedback = self->feedback;
    self->isNarrow = (taps >> 32) == 0;
    feedback[0] = 0;
    uint64_t fed = taps;
    for (int bit = ShiftRegister_Nibbles >> 1; bit != 0; bit >>= 1) {
        for (int nibble = 0; nibble < ShiftRegister_Nibbles; nibble += 2 * bit) {
            feedback[nibble + bit] = feedback[nibble] ^ fed;
        }

        fed = (fed & 1) != 0 ? (fed >> 1) ^ taps : fed >> 1;
    }
}

// The contents after so many moves.
static uint64_t ShiftRegister_Move(const ShiftRegister *self, uint64_t contents, int moves) {
    Words feedback = self->feedback;
    int bytes = moves >> 3;
    if (self->isNarrow && bytes != 0) {
        uint32_t narrow = (uint32_t)contents;
        do {
            narrow = (narrow >> 4) ^ (uint32_t)feedback[narrow & 15];
            narrow = (narrow >> 4) ^ (uint32_t)feedback[narrow & 15];
        } while (--bytes != 0);
        contents = narrow;
        moves &= 7;
    }

    for (; moves >= 4; moves -= 4) {
        contents = (contents >> 4) ^ feedback[(int)(contents & 15)];
    }

    for (; moves != 0; moves--) {
        contents = (contents >> 1) ^ feedback[(int)(contents & 1) << 3];
    }

    return contents;
}

// The contents after taking in a frame's first bytes, each from its low or its high bit.
static NOINLINE uint64_t ShiftRegister_Take(const ShiftRegister *self, uint64_t contents, Bytes frame, int byteCount,
                                            bool lowBitFirst) {
    Words feedback = self->feedback;
    int i = 0;
    if (self->isNarrow && lowBitFirst && byteCount != 0) {
        uint32_t narrow = (uint32_t)contents;
        do {
            narrow ^= frame[i];
            narrow = (narrow >> 4) ^ (uint32_t)feedback[narrow & 15];
            narrow = (narrow >> 4) ^ (uint32_t)feedback[narrow & 15];
        } while (++i != byteCount);
        contents = narrow;
    }

    for (; i < byteCount; i++) {
        contents ^= lowBitFirst ? frame[i] : ShiftRegister_Reflect(frame[i]);
        contents = (contents >> 4) ^ feedback[(int)(contents & 15)];
        contents = (contents >> 4) ^ feedback[(int)(contents & 15)];
    }

    return contents;
}

// A byte's bits in reverse. Two products spread them apart, and the third folds them together.
static uint32_t ShiftRegister_Reflect(uint32_t bits) {
    return (((((bits * 0x0802) & 0x22110) | ((bits * 0x8020) & 0x88440)) * 0x10101) >> 16) & 0xFF;
}

// ==== shared/Codes/SyndromeTables.cs =================================================================================

// A frame's syndrome is the XOR of the columns of its set bits, and is zero for a codeword. XOR can be grouped in any
// way, so the sum for each value of each byte can be stored. The syndrome of 16 bytes is then 16 lookups in place of
// 128 tests. Tables by nibble take an eighth of the room, and twice the lookups.

// The bits that one lookup covers in a tier, or 0 if it has no tables.
static int SyndromeTables_GroupBitsOf(int tier) {
    return tier >= Tier_Fast ? 8 : tier == Tier_Compact ? 4 : 0;
}

static void SyndromeTables_Allocate(SyndromeTables *self, Arena *arena, int maxLength, int maxChecks, int tier) {
    self->groupBits = SyndromeTables_GroupBitsOf(tier);
    int entries = Bits_BytesFor(maxLength) * (self->groupBits == 8 ? 256 : SHL(self->groupBits, 3));
    self->low = Arena_TakeHalves(arena, entries);
    self->high = Arena_TakeHalves(arena, maxChecks > 32 ? entries : 0);
}

static void SyndromeTables_Fill(const SyndromeTables *self, Code *code) {
    if (self->groupBits != 0) {
        SyndromeTables_FillHalf(self, code, self->low, false);
        if (code->checks > 32) {
            SyndromeTables_FillHalf(self, code, self->high, true);
        }
    }
}

// From now on syndromes come from the columns, as suits a code that changes with every frame.
static void SyndromeTables_Retire(SyndromeTables *self) {
    self->groupBits = 0;
}

static inline uint64_t SyndromeTables_Syndrome(const SyndromeTables *self, Code *code, Bytes frame) {
    return self->groupBits == 8 && code->checks <= 32
           ? UnrolledKernels_SumByteTables(self->low, SyndromeTables_FirstByteTable(code), frame, code->frameBytes)
             ^ (uint32_t)code->offset
           : SyndromeTables_AnySyndrome(self, code, frame);
}

// The same, as a call.
static NOINLINE uint64_t SyndromeTables_AnySyndrome(const SyndromeTables *self, Code *code, Bytes frame) {
    if (self->groupBits == 0) {
        return Code_Syndrome(code, frame);
    }

    uint64_t high = code->checks > 32 ? SyndromeTables_SumHalf(self, code, self->high, frame) : 0;
    return ((high << 32) | SyndromeTables_SumHalf(self, code, self->low, frame)) ^ code->offset;
}

// A short frame lacks bytes at the front, and so starts at a later table.
static inline int SyndromeTables_FirstByteTable(Code *code) {
    return SHL(code->fullLength - code->length, 5);
}

static uint32_t SyndromeTables_SumHalf(const SyndromeTables *self, Code *code, Halves tables, Bytes frame) {
    return self->groupBits == 8
           ? UnrolledKernels_SumByteTables(tables, SyndromeTables_FirstByteTable(code), frame, code->frameBytes)
           : SyndromeTables_SumNibbleTables(tables, SyndromeTables_FirstByteTable(code) >> 3, frame, code->frameBytes);
}

static uint32_t SyndromeTables_SumNibbleTables(Halves tables, int table, Bytes frame, int byteCount) {
    uint32_t sum = 0;
    for (int i = 0; i < byteCount; i++, table += 32) {
        int bits = frame[i];
        sum ^= tables[table + (bits >> 4)] ^ tables[table + 16 + (bits & 15)];
    }

    return sum;
}

// Padding bits get zero columns, which is how they come to be ignored.
static void SyndromeTables_FillHalf(const SyndromeTables *self, Code *code, Halves tables, bool high) {
    int end = SHL(Bits_BytesFor(code->fullLength), 3);
    for (int first = 0, table = 0; first < end; first += self->groupBits, table += SHL(1, self->groupBits)) {
        tables[table] = 0;
        for (int position = first + self->groupBits - 1, filled = 1; position >= first;
             position--, filled = SHL(filled, 1)) {
            uint64_t column = position < code->fullLength ? code->table[CodeTable_ColumnsAt + position] : 0;
            uint32_t half = (uint32_t)(high ? column >> 32 : column);
            for (int value = 0; value < filled; value++) {
                tables[table + filled + value] = tables[table + value] ^ half;
            }
        }
    }
}

// ==== shared/Frames/CleanCopy.cs =====================================================================================

// A copy that is a codeword needs no repair, and the other copies must not spoil it: they may outvote it, or differ
// from it in more bits than a search can undo. So each copy is checked, and the first clean one is taken unless the
// combination is clean itself. Two kinds of codeword prove too little for that. One is the frame of zeros, which is
// what silence gives. The other is any codeword of a code with few checks, which many damaged copies pass as well.

// Tells whether a frame is a codeword other than all zeros. The length is given and the code is only read, since a
// code may be shared, and a copy of it would allocate on nanoCLR.

// The frame's padding must be zero.
static bool CleanCopy_IsHard(Code *code, Bytes frame, int length) {
    return PortableKernels_SumColumns(CleanCopy_Offset(code, length), code->table, CleanCopy_FirstColumn(code, length),
                                      frame, length)
           == 0
           && !CleanCopy_IsSilent(frame, 0, length);
}

// The same for the hard decisions of the soft values from an index on.
static bool CleanCopy_IsSoft(Code *code, Shorts soft, int start, int length, int format) {
    uint64_t syndrome = CleanCopy_Offset(code, length);
    int firstColumn = CleanCopy_FirstColumn(code, length);
    int sign = (format & SoftFormat_PositiveIsOne) != 0 ? -1 : 1;
    bool hasOne = false;
    for (int i = 0; i < length; i++) {
        if (sign * SoftCopies_Signed(soft[start + i], format) < 0) {
            int position = (format & SoftFormat_LowBitFirst) != 0 ? Bits_Mirror(i, length) : i;
            syndrome ^= code->table[firstColumn + position];
            hasOne = true;
        }
    }

    return hasOne && syndrome == 0;
}

// Whether so many bits, from a byte on, are all zero.
static bool CleanCopy_IsSilent(Bytes bytes, int start, int length) {
    int last = start + Bits_BytesFor(length) - 1;
    while (start < last && bytes[start] == 0) {
        start++;
    }

    return start == last && (bytes[last] >> (-length & 7)) == 0;
}

static int CleanCopy_FirstColumn(Code *code, int length) {
    return CodeTable_ColumnsAt + code->fullLength - length;
}

static uint64_t CleanCopy_Offset(Code *code, int length) {
    return code->table[CodeTable_OffsetsAt(code->fullLength, code->checks) + ((code->fullLength - length) >> 3)];
}

// ==== shared/Frames/HardCopies.cs ====================================================================================

// Noise seldom strikes two copies of a packet in the same place, so they differ just where one is wrong. Those places
// are a mask, from a radio that gives only bits. With more copies each bit goes to the vote:
//
//     copies  1 0 1 1 0      frame  1 0 0 1 0
//             1 0 0 1 0      mask   0 0 1 0 1
//             1 0 0 1 1
//
// Many copies disagree in many places, and a bit that won by 7 to 1 would only crowd the search. So while the mask is
// large, the clearest votes leave it. The closest, which are ties or wins by one, always stay.

// Turns copies of hard bits, which lie end to end and each start a byte, into a frame and its mask.

// The vote, unless only a copy is clean. The code must have this length.
static void HardCopies_Combine(Code *code, Bytes copies, int count, int length, Bytes frame, Bytes mask) {
    // Two copies have no majority to overrule.
    int clean = count == HardCopies_Fewest || code->checks >= CleanCopy_FewestTrustedChecks ? 0 : count;
    for (; clean < count; clean++) {
        HardCopies_Take(copies, clean, length, frame);
        if (CleanCopy_IsHard(code, frame, length)) {
            break;
        }
    }

    HardCopies_Vote(copies, count, length, frame, mask);
    if (clean < count && !CleanCopy_IsHard(code, frame, length)) {
        HardCopies_Take(copies, clean, length, frame);
    }
}

// A tie goes to the first copy that is not all zeros, so that silence never wins one.
static void HardCopies_Vote(Bytes copies, int count, int length, Bytes frame, Bytes mask) {
    int chair = 0;
    while (chair < count - 1 && CleanCopy_IsSilent(copies, chair * Bits_BytesFor(length), length)) {
        chair++;
    }

    int leastDissent = 1;
    while (HardCopies_Tally(copies, count, length, chair, leastDissent, frame, mask) > HardCopies_RoomyMask
           && leastDissent < (count >> 1)) {
        leastDissent++;
    }
}

// Masks the bits on which at least so many copies lost the vote, and returns their number.
static int HardCopies_Tally(Bytes copies, int count, int length, int chair, int leastDissent, Bytes frame, Bytes mask) {
    int size = Bits_BytesFor(length);
    int end = count * size;
    int maskSize = 0;
    for (int i = 0; i < size; i++) {
        int bits = copies[chair * size + i];
        int disputed = 0;
        for (int at = i; at < end; at += size) {
            disputed |= copies[at] ^ bits;
        }

        disputed &= i == size - 1 ? 0xFF << (-length & 7) : 0xFF;
        int masked = 0;
        for (; disputed != 0; disputed &= disputed - 1) {
            int bit = disputed & -disputed;
            int against = 0;
            for (int at = i; at < end; at += size) {
                against += ((copies[at] ^ bits) & bit) != 0 ? 1 : 0;
            }

            bits ^= 2 * against > count ? bit : 0;
            if (against >= leastDissent && count - against >= leastDissent) {
                masked |= bit;
                maskSize++;
            }
        }

        frame[i] = (uint8_t)bits;
        mask[i] = (uint8_t)masked;
    }

    Bits_ClearPadding(frame, length);
    return maskSize;
}

static void HardCopies_Take(Bytes copies, int copy, int length, Bytes frame) {
    int size = Bits_BytesFor(length);
    for (int i = 0; i < size; i++) {
        frame[i] = copies[copy * size + i];
    }

    Bits_ClearPadding(frame, length);
}

// ==== shared/Frames/ListRule.cs ======================================================================================

// A list of thousands of positions does not fit a small stack, but the rule that makes it does. The rule gives each
// listed position a key, and the list is in the order of its keys. For a mask the key is the position itself, and for
// soft values it has the magnitude above that.

// A position's key, or none if it is not listed.
static int ListRule_KeyOf(const ListRule *self, int position) {
    int key = self->evidence == Evidence_Soft ? SoftReader_KeyOf(&self->soft, position) : 0;
    return ProtectedField_Holds(&self->field, position) || key > self->strongest
           || (self->evidence == Evidence_Mask && !Bits_IsSet(self->mask, position))
               ? ListRule_NoKey
           : self->weakestFirst ? key
           : position;
}

// The key of the entry after this one, or none.
static int ListRule_After(const ListRule *self, int key) {
    int least = ListRule_NoKey;
    for (int position = self->weakestFirst ? 0 : key + 1; position < self->length; position++) {
        int listed = ListRule_KeyOf(self, position);
        if (listed > key && listed < least) {
            least = listed;
            position = self->weakestFirst ? position : self->length;
        } else if (self->evidence == Evidence_Mask && self->mask[position >> 3] == 0) {
            position |= 7;
        }
    }

    return least;
}

// The list index of a key.
static int ListRule_IndexOf(const ListRule *self, int key) {
    if (self->evidence == Evidence_None) {
        return key < self->field.end ? key : key - ProtectedField_Count(&self->field);
    }

    int index = 0;
    for (int position = 0; position < self->length; position++) {
        index += ListRule_KeyOf(self, position) < key ? 1 : 0;
    }

    return index;
}

// Lists a frame that is not soft, if there is room, and returns the length of the list.
static int ListRule_List(const ListRule *self, Indices positions, int room) {
    int count = self->length - ProtectedField_Count(&self->field);
    bool isMasked = self->evidence == Evidence_Mask;
    if (!isMasked && count > room) {
        return count;
    }

    count = 0;
    Bytes mask = self->mask;
    int last = (self->length - 1) >> 3;
    while (isMasked && last >= 0 && mask[last] == 0) {
        last--;
    }

    for (int i = 0; i <= last; i++) {
        // The last byte left stops this loop, so it needs no other test.
        int bits = 0xFF;
        while (isMasked && (bits = mask[i]) == 0) {
            i++;
        }

        for (int position = 8 * i; bits != 0; position++, bits = SHL(bits, 1) & 0xFF) {
            if (bits >= 0x80 && position < self->length && !ProtectedField_Holds(&self->field, position)
                && count++ < room) {
                positions[count - 1] = (uint16_t)position;
            }
        }
    }

    return count;
}

// ==== shared/Frames/Pins.cs ==========================================================================================

static void Pins_Allocate(Pins *self, Arena *arena, int maxLength) {
    self->capacity = Bits_BytesFor(maxLength);
    self->mask = Arena_TakeBytes(arena, self->capacity);
    self->values = Arena_TakeBytes(arena, self->capacity);
}

// Copies the pins for a frame's first bytes. No bytes remove them all. False if too long.
static bool Pins_Set(Pins *self, Bytes mask, Bytes values, int byteCount) {
    if (byteCount < 0 || byteCount > self->capacity) {
        return false;
    }

    self->active = false;
    for (int i = 0; i < self->capacity; i++) {
        self->mask[i] = i < byteCount ? mask[i] : 0;
        self->values[i] = i < byteCount ? (uint8_t)(values[i] & mask[i]) : 0;
        self->active |= self->mask[i] != 0;
    }

    return true;
}

static bool Pins_Holds(const Pins *self, int position) {
    return self->active && Bits_IsSet(self->mask, position);
}

// Copies a frame, with its pinned bits at their values. True if that changed any.
static bool Pins_Impose(const Pins *self, Bytes frame, Bytes draft, int length) {
    Bits_Copy(frame, draft, length);
    int changes = 0;
    for (int i = 0; self->active && length > 0; i++, length -= 8) {
        int wrong = ((draft[i] & self->mask[i]) ^ self->values[i]) & (length < 8 ? 0xFF00 >> (length & 31) : 0xFF);
        draft[i] ^= (uint8_t)wrong;
        changes |= wrong;
    }

    return changes != 0;
}

// ==== shared/Frames/PositionList.cs ==================================================================================

static bool PositionList_Overflows(const PositionList *self) {
    return self->count > self->room;
}

static inline void PositionList_Allocate(PositionList *self, Arena *arena, int maxLength, int tier) {
    self->room = maxLength;
    self->columns = Arena_TakeWords(arena, maxLength);
    PositionList_AllocatePositions(self, arena, maxLength, tier);
}

// Takes all but the columns, for a caller that has its own room for those.
static inline void PositionList_AllocatePositions(PositionList *self, Arena *arena, int maxLength, int tier) {
    self->positions = Arena_TakeIndices(arena, maxLength + PortableKernels_ListSlack);
    self->places = Arena_TakeIndices(arena, tier == Tier_Smallest ? 0 : maxLength);
}

// Declares that the first `count` positions have been rewritten.
static void PositionList_Reset(PositionList *self, int count) {
    self->count = count;
    self->gathered = false;
    self->mapped = false;
    self->holdsEveryPosition = false;
}

static void PositionList_ListEveryPosition(PositionList *self, int length) {
    if (self->holdsEveryPosition && self->count == length) {
        return;
    }

    for (int position = 0; position < length; position++) {
        self->positions[position] = (uint16_t)position;
    }

    PositionList_Reset(self, length);
    self->holdsEveryPosition = true;
}

static void PositionList_DropPinned(PositionList *self, Pins *pins) {
    int kept = 0;
    for (int index = 0; index < self->count; index++) {
        if (!Pins_Holds(pins, self->positions[index])) {
            self->positions[kept++] = self->positions[index];
        }
    }

    PositionList_Reset(self, kept);
}

// Lends the columns to be overwritten, until they are next gathered.
static inline Words PositionList_LendColumns(PositionList *self) {
    self->gathered = false;
    return self->columns;
}

// Empties the list, and lends its 16 bits for each position until a frame is next listed.
static inline Indices PositionList_LendPositions(PositionList *self) {
    PositionList_Reset(self, 0);
    return self->positions;
}

// Prepares PositionList_IndexOf. The smallest workspace has no room for that.
static void PositionList_Map(PositionList *self) {
    if (self->mapped) {
        return;
    }

    for (int index = 0; index < self->count; index++) {
        self->places[self->positions[index]] = (uint16_t)index;
    }

    self->mapped = true;
}

// The list index of a position, or -1. A position before a short frame's start is negative.
static int PositionList_IndexOf(const PositionList *self, int position) {
    if (position < 0) {
        return -1;
    }

    int index = self->places[position];
    return index < self->count && self->positions[index] == position ? index : -1;
}

// Flips a pattern's positions in a frame.
static void PositionList_Flip(const PositionList *self, Indices pattern, int weight, Bytes frame) {
    for (int slot = 0; slot < weight; slot++) {
        Bits_Flip(frame, self->positions[pattern[slot]]);
    }
}

// ==== shared/Frames/ProtectedField.cs ================================================================================

static int ProtectedField_Count(const ProtectedField *self) {
    return self->end - self->start;
}

// Takes the part of a field that lies within a frame.
static void ProtectedField_Set(ProtectedField *self, int start, int bits, int length) {
    self->end = start + bits < length ? start + bits : length;
    self->start = start < self->end ? start : self->end;
}

static bool ProtectedField_Holds(const ProtectedField *self, int position) {
    return position >= self->start && position < self->end;
}

// ==== shared/Frames/Reception.cs =====================================================================================

// The mask is the set of positions that the receiver doubts. It may come with the frame, or be made from soft values:
// their weakest few, and any others below a threshold. With the magnitudes 9 2 7 1 8, a mask of two is positions 3 and
// 1. A frame that came with neither has every position in its mask.

static void Reception_Allocate(Reception *self, Arena *arena, int maxLength) {
    Reliability_Allocate(&self->reliability, arena, maxLength);
    Pins_Allocate(&self->pins, arena, maxLength);
    self->ownMask = Arena_TakeBytes(arena, Bits_BytesFor(maxLength));
}

// How many positions of a soft frame the rule masks.
static int Reception_SoftMaskSize(const Reception *self) {
    int below = self->maskThreshold == 0 ? 0 : Reliability_CountBelow(&self->reliability, self->maskThreshold);
    int size = below > self->maskSize ? below : self->maskSize;
    return size < self->reliability.count ? size : self->reliability.count;
}

// Gives the frame an empty mask that may be written to.
static inline void Reception_ClearMask(Reception *self) {
    self->mask = self->ownMask;
    Bits_Clear(self->mask, self->length);
}

// Gives a soft frame its mask.
static void Reception_MakeMask(Reception *self) {
    Reception_ClearMask(self);
    for (int rank = Reception_SoftMaskSize(self) - 1; rank >= 0; rank--) {
        Bytes frame = self->mask;
        Bits_Flip(frame, Reliability_Weakest(&self->reliability, rank) & SoftKey_PositionMask);
    }
}

// Lists so many positions of a soft frame, weakest first.
static void Reception_ListWeakest(Reception *self, PositionList *list, int count) {
    PositionList_Reset(list, count);
    if (CKernels_ListWeakest(self->reliability.keys, self->reliability.count, count, list->positions)) {
        return;
    }

    for (int rank = 0; rank < count; rank++) {
        aliased_uint16_t *target = &list->positions[rank];
        *target = (uint16_t)(Reliability_Weakest(&self->reliability, rank) & SoftKey_PositionMask);
    }
}

// Lists the mask and then the rest, each by position and without pins. Returns the first count.
static int Reception_ListMaskThenRest(const Reception *self, PositionList *list) {
    int masked = Reception_AppendSide(self, list->positions, 0, true);
    PositionList_Reset(list, Reception_AppendSide(self, list->positions, masked, false));
    return masked;
}

// A soft frame needs Reception_MakeMask first.
static inline bool Reception_IsMasked(const Reception *self, int position) {
    return self->evidence == Evidence_None || Bits_IsSet(self->mask, position);
}

static int Reception_AppendSide(const Reception *self, Indices positions, int count, bool masked) {
    for (int position = 0; position < self->length; position++) {
        if (Reception_IsMasked(self, position) == masked && !Pins_Holds(&self->pins, position)) {
            positions[count++] = (uint16_t)position;
        }
    }

    return count;
}

// ==== shared/Frames/Reliability.cs ===================================================================================

// A search seldom looks past the weakest twenty of a frame's hundred or more positions, so a full sort would be waste.
// The keys are made into a heap, in which each is less than its two children. That takes time in proportion to their
// number, and each further rank is then taken from the top in about log2 n moves.

static void Reliability_Allocate(Reliability *self, Arena *arena, int maxLength) {
    self->keys = Arena_TakeInts(arena, maxLength);
    self->scannedKeys = Arena_TakeInts(arena, PortableKernels_ScannedRanks);
}

// Starts on the keys of a new frame, and drops those of pinned positions.
static void Reliability_Begin(Reliability *self, int length, Pins *pins) {
    self->sorted = 0;
    self->scanned = 0;
    self->count = length;
    if (pins->active) {
        self->count = 0;
        for (int position = 0; position < length; position++) {
            if (!Pins_Holds(pins, position)) {
                Ints buffer = self->keys;
                int index = self->count++;
                aliased_int *target = &buffer[index];
                *target = self->keys[position];
            }
        }
    }
}

// The key of the given rank, from 0.
static int Reliability_Weakest(Reliability *self, int rank) {
    return Reliability_FromHeap(self, rank);
}

// The magnitude of the given rank, from 1, found without sorting.
static int Reliability_MagnitudeOfRank(const Reliability *self, int rank) {
    int magnitude = 0;
    for (int bit = SoftKey_MaxMagnitude; bit != 0; bit >>= 1) {
        magnitude |= Reliability_CountBelow(self, magnitude | bit) < rank ? bit : 0;
    }

    return magnitude;
}

static int Reliability_CountBelow(const Reliability *self, int magnitude) {
    Ints keys = self->keys;
    int limit = SHL(magnitude, SoftKey_PositionBits);
    int below = 0;
    for (int i = self->count - 1; i >= 0; i--) {
        below -= (keys[i] - limit) >> 31;
    }

    return below;
}

static int Reliability_FromHeap(Reliability *self, int rank) {
    if (self->sorted == 0) {
        for (int parent = (self->count >> 1) - 1; parent >= 0; parent--) {
            Reliability_Sink(self, parent, self->keys[parent], self->count);
        }
    }

    while (self->sorted <= rank) {
        int left = self->count - 1;
        int last = left - self->sorted++;
        int least = self->keys[0];
        Reliability_Sink(self, 0, self->keys[last], last);
        self->keys[last] = least;
    }

    return self->keys[self->count - 1 - rank];
}

static void Reliability_Sink(const Reliability *self, int hole, int key, int heapSize) {
    Ints keys = self->keys;
    for (int child = 2 * hole + 1; child < heapSize; child = 2 * hole + 1) {
        if (child + 1 < heapSize) {
            child -= (keys[child + 1] - keys[child]) >> 31;
        }

        if (key < keys[child]) {
            break;
        }

        keys[hole] = keys[child];
        hole = child;
    }

    keys[hole] = key;
}

// ==== shared/Frames/SoftCopies.cs ====================================================================================

// A soft value is a log-likelihood ratio, up to a scale, and the ratios of independent looks at one bit add up. So
// the sum of the copies holds all that they know: +20 and -90 make -70, a fairly sure 1. A sum that does not fit is
// clipped, once, after the last copy is added. It keeps its sign, and the weak values that a search needs are exact.

// Turns copies of soft values, which lie end to end, into one set in the same format.

// The sum, unless only a copy is clean. The code must have this length.
static void SoftCopies_Combine(Code *code, Shorts copies, int count, int length, int format, Shorts soft) {
    SoftCopies_Sum(copies, count, length, format, soft);
    if (code->checks < CleanCopy_FewestTrustedChecks || CleanCopy_IsSoft(code, soft, 0, length, format)) {
        return;
    }

    for (int start = 0; start < count * length; start += length) {
        if (CleanCopy_IsSoft(code, copies, start, length, format)) {
            for (int i = 0; i < length; i++) {
                soft[i] = copies[start + i];
            }

            return;
        }
    }
}

static void SoftCopies_Sum(Shorts copies, int count, int length, int format, Shorts soft) {
    int end = count * length;
    for (int i = 0; i < length; i++) {
        int sum = 0;
        for (int at = i; at < end; at += length) {
            sum += SoftCopies_Signed(copies[at], format);
        }

        // Unsigned values have no zero. An even sum goes to its weaker neighbour, and 0 to the weakest bit 0.
        soft[i] = (int16_t)((format & SoftFormat_Unsigned) == 0
                            ? SoftCopies_Clip(sum, SoftCopies_Strongest)
                            : (SoftCopies_StrongestUnsigned - SoftCopies_Clip(sum, SoftCopies_StrongestUnsigned)
                               + (sum > 0 ? 1 : 0))
                              >> 1);
    }
}

// A value as the decoder reads it, with the middle of an unsigned one at zero.
static int SoftCopies_Signed(int value, int format) {
    return (format & SoftFormat_Unsigned) == 0
           ? value
           : SoftCopies_Clip(SoftCopies_StrongestUnsigned - 2 * value, SoftCopies_StrongestUnsigned);
}

static int SoftCopies_Clip(int value, int limit) {
    return value > limit ? limit : value < -limit ? -limit : value;
}

// ==== shared/Frames/SoftFormat.cs ====================================================================================

// The conventions that soft values may follow, as flags. With none, the values run from each byte's high bit, and a
// negative one means 1. The numbers are part of the C ABI and the link protocol.

// Writes the hard decisions, and a SoftKey for each position.
static void SoftFormat_Read(Shorts soft, int length, int format, Bytes frame, Ints keys) {
    Bits_Clear(frame, length);
    for (int position = 0; position < length; position++) {
        int value = soft[(format & SoftFormat_LowBitFirst) != 0 ? Bits_Mirror(position, length) : position];
        if ((format & SoftFormat_Unsigned) != 0) {
            // Doubled, so that 127 and 128 are equally weak.
            value = value < 0 ? 255 : value > 255 ? -255 : 255 - 2 * value;
        }

        if ((format & SoftFormat_PositiveIsOne) != 0 ? value > 0 : value < 0) {
            Bits_Flip(frame, position);
        }

        keys[position] = SHL(value < 0 ? -value : value, SoftKey_PositionBits) | position;
    }
}

// ==== shared/Frames/SoftReader.cs ====================================================================================

// A long frame's soft values cannot be copied and sorted in a small stack, so they are read where they lie. Whatever a
// sort would tell is found by passes over them: the weakest few by keeping the best so far, and the value of any rank
// by counting how many lie below a guess, which is halved down.

static void SoftReader_Begin(SoftReader *self, SoftInput values, int length, int format) {
    self->values = values;
    self->length = length;
    self->format = format;
    self->kept = (format & SoftFormat_Unsigned) != 0 ? 0xFF : -1;
}

// Writes the hard decisions.
static void SoftReader_Decide(const SoftReader *self, Bytes frame) {
    bool isUnsigned = (self->format & SoftFormat_Unsigned) != 0;
    bool positiveIsOne = (self->format & SoftFormat_PositiveIsOne) != 0;
    bool lowBitFirst = (self->format & SoftFormat_LowBitFirst) != 0;
    int leastHigh = isUnsigned ? (SoftReader_HighestUnsigned + 1) >> 1 : positiveIsOne ? 1 : 0;
    int highIsOne = isUnsigned != positiveIsOne ? 0xFF : 0;
    int step = lowBitFirst ? -1 : 1;
    SoftInput values = self->values;
    int kept = self->kept;
    for (int first = 0; first < self->length; first += 8) {
        int count = self->length - first < 8 ? self->length - first : 8;
        int at = lowBitFirst ? first + count - 1 : first;
        int low = 0;
        int left = count;
        do {
            low += low - (((values[at] & kept) - leastHigh) >> 31);
            at += step;
        } while (--left != 0);
        frame[first >> 3] = (uint8_t)SHL(low ^ highIsOne, 8 - count);
    }
}

static int SoftReader_KeyOf(const SoftReader *self, int position) {
    int value = SoftCopies_Signed(self->values[SoftReader_Sent(self, position)] & self->kept, self->format);
    return SHL(value < 0 ? -value : value, SoftReader_PositionBits) | position;
}

// The positions outside a field whose magnitude is below this.
static int SoftReader_CountBelow(const SoftReader *self, int magnitude, ProtectedField *field) {
    int count = 0;
    for (int at = 0; (at = SoftReader_NextBelow(self, at, magnitude)) < self->length; at++) {
        count++;
    }

    for (int position = field->start; position < field->end; position++) {
        count -= (SoftReader_KeyOf(self, position) >> SoftReader_PositionBits) < magnitude ? 1 : 0;
    }

    return count;
}

// The magnitude of a rank, from 0, among the positions outside a field.
static int SoftReader_MagnitudeOfRank(const SoftReader *self, int rank, ProtectedField *field) {
    int magnitude = 0;
    for (int bit = 0x80; bit != 0; bit >>= 1) {
        magnitude |= SoftReader_CountBelow(self, magnitude | bit, field) <= rank ? bit : 0;
    }

    return magnitude;
}

// The key of that rank.
static int SoftReader_KeyOfRank(const SoftReader *self, int rank, ProtectedField *field) {
    int magnitude = SoftReader_MagnitudeOfRank(self, rank, field);
    int position = -1;
    for (int ties = rank - SoftReader_CountBelow(self, magnitude, field); ties >= 0;) {
        position++;
        ties -= (SoftReader_KeyOf(self, position) >> SoftReader_PositionBits) == magnitude
                && !ProtectedField_Holds(field, position)
                ? 1
                : 0;
    }

    return SHL(magnitude, SoftReader_PositionBits) | position;
}

// Fills part of a list with the weakest positions outside a field whose keys are above one, in order. There must
// be enough of them, and the part may not be empty.
static void SoftReader_Select(const SoftReader *self, int above, ProtectedField *field, Indices positions, Words keys,
                              int from, int to) {
    int end = from;
    int bound = SoftReader_NoKey;
    for (int at = 0; (at = SoftReader_NextBelow(self, at, (bound >> SoftReader_PositionBits) + 1)) < self->length;
         at++) {
        int position = SoftReader_Sent(self, at);
        int key = SoftReader_KeyOf(self, position);
        if (key > above && key < bound && !ProtectedField_Holds(field, position)) {
            int hole = end < to ? end++ : to - 1;
            for (; hole > from && (uint32_t)keys[hole - 1] > (uint32_t)key; hole--) {
                keys[hole] = keys[hole - 1];
            }

            keys[hole] = (uint32_t)key;
            bound = end < to ? SoftReader_NoKey : (int)(keys[to - 1] & SoftReader_NoKey);
        }
    }

    for (; from < to; from++) {
        positions[from] = (uint16_t)(keys[from] & SoftReader_PositionMask);
    }
}

// The index of a position's value, and the reverse.
static int SoftReader_Sent(const SoftReader *self, int position) {
    return (self->format & SoftFormat_LowBitFirst) != 0 ? Bits_Mirror(position, self->length) : position;
}

// The first index from this one on whose value has a lower magnitude, or else the length. Such values lie in one
// range, so this loop need not work out any magnitude.
static int SoftReader_NextBelow(const SoftReader *self, int at, int magnitude) {
    int least = 1 - magnitude;
    int most = magnitude - 1;
    if ((self->format & SoftFormat_Unsigned) != 0) {
        bool takesAll = magnitude > SoftReader_HighestUnsigned;
        least = takesAll ? INT16_MIN : (SoftReader_HighestUnsigned + 1 + least) >> 1;
        most = takesAll ? INT16_MAX : (SoftReader_HighestUnsigned + most) >> 1;
    }

    SoftInput values = self->values;
    int kept = self->kept;
    int length = self->length;
    for (int value; at < length && ((value = values[at] & kept) < least || value > most);) {
        at++;
    }

    return at;
}

// ==== shared/Frames/SymbolFlags.cs ===================================================================================

// Many receivers doubt a byte or a 4-bit symbol as a whole: a UART finds a parity error, the signal fades for a moment,
// or an IEEE 802.15.4 symbol's chips match no sequence well. Every bit of such a symbol joins the mask. Flags come in
// the order in which the symbols were sent, and a link that sends each byte's low bit first sends its low nibble first:
//
//     flags 1 0 0 0      high bit first: f0 00      low bit first: 0f 00

// Turns one flag for each symbol, which is not zero where it is unreliable, into a mask.

static bool SymbolFlags_IsSymbolSize(int symbolBits) {
    return symbolBits == 4 || symbolBits == 8;
}

// The flags of a frame. Its last symbol may be short.
static int SymbolFlags_CountFor(int length, int symbolBits) {
    return (length + symbolBits - 1) >> (symbolBits == 4 ? 2 : 3);
}

static void SymbolFlags_ToMask(Bytes flags, int symbolBits, bool lowBitFirst, int length, Bytes mask) {
    Bits_Clear(mask, length);
    for (int symbol = 0, first = 0; first < length; symbol++, first += symbolBits) {
        for (int sent = first; flags[symbol] != 0 && sent < first + symbolBits && sent < length; sent++) {
            Bits_Flip(mask, lowBitFirst ? Bits_Mirror(sent, length) : sent);
        }
    }
}

// ==== shared/Search/Completion.cs ====================================================================================

// Once all but the last flip of a pattern are guessed, the last one's column is known: it is the syndrome XOR the
// guessed columns, called the rest. So the last flip need not be guessed. It can be found by a scan of the listed
// columns, or in one look where the source has an index. An index of pairs finds the last two flips.

// Completes the trial pattern from list index from on, and offers each completion in order. The caller pays for
// the scan or for one lookup, and each veto for the lookup that follows it. In a code with many equal columns a lookup
// has many matches to read, and it pays for those itself.

// By a scan of the gathered columns below index `to`.
static SearchEnd Completion_Scan(Problem *problem, int weight, int from, int to, uint64_t rest) {
    while ((from = PortableKernels_Find(problem->list.columns, from, to, rest)) < to) {
        problem->trial[weight - 1] = (uint16_t)from++;
        SearchEnd verdict = Problem_Offer(problem, weight);
        if (verdict != SearchEnd_NotFound) {
            return verdict;
        }
    }

    return SearchEnd_NotFound;
}

// The same scan for an order that numbers its patterns as it goes. This one pays for itself.
static SearchEnd Completion_ScanAndCount(Problem *problem, int weight, int from, int to, uint64_t rest) {
    if (!Meter_Spend(&problem->meter, to - from)) {
        return SearchEnd_Capped;
    }

    // Most of these scans are short and find nothing, so they are spared a call.
    int first = PortableKernels_Find(problem->list.columns, from, to, rest);
    SearchEnd verdict = first == to ? SearchEnd_NotFound : Completion_Scan(problem, weight, first, to, rest);
    int end = verdict == SearchEnd_NotFound ? to : verdict == SearchEnd_Found ? problem->trial[weight - 1] + 1 : from;
    problem->meter.queries = Counting_Add(problem->meter.queries, (uint32_t)(end - from));
    return verdict;
}

static SearchEnd Completion_LookUpLast(Problem *problem, int weight, int from, uint64_t rest) {
    SearchEnd verdict = SearchEnd_NotFound;
    int left;
    while (verdict == SearchEnd_NotFound
           && (left = from = Completion_NextIndex(problem, from, rest), left < problem->list.count)) {
        problem->trial[weight - 1] = (uint16_t)from;
        verdict = from++ == Completion_CappedIndex ? SearchEnd_Capped : Problem_Offer(problem, weight);
    }

    return verdict;
}

static SearchEnd Completion_LookUpLastTwo(Problem *problem, int weight, int from, uint64_t rest) {
    SearchEnd verdict = SearchEnd_NotFound;
    int pair = SHL(from, 8);
    while (verdict == SearchEnd_NotFound && (pair = Completion_NextPair(problem, pair, rest)) != Completion_NoPair) {
        problem->trial[weight - 2] = (uint16_t)(pair >> 8);
        problem->trial[weight - 1] = (uint16_t)(pair & 0xFF);
        verdict = pair++ == Completion_CappedIndex ? SearchEnd_Capped : Problem_Offer(problem, weight);
    }

    return verdict;
}

// The first list index from `from` on that has a column, or else the count.
static int Completion_NextIndex(Problem *problem, int from, uint64_t column) {
    // The matches are not in list order, so all are read.
    int first = problem->list.count;
    int match = ColumnSource_NoMatch;
    for (bool paid = true; (match = ColumnSource_NextMatch(&problem->source, column, match)) != ColumnSource_NoMatch;
         paid = false) {
        if (!paid && !Meter_Spend(&problem->meter, Completion_MatchSteps)) {
            return Completion_CappedIndex;
        }

        PositionList_Map(&problem->list);
        int index = PositionList_IndexOf(&problem->list, ColumnSource_PositionOf(&problem->source, match));
        first = index >= from && index < first ? index : first;
    }

    return first;
}

// A pair of list indices is 256 times the lower plus the higher, which is negative if either is not listed.
static int Completion_NextPair(Problem *problem, int from, uint64_t sum) {
    int first = Completion_NoPair;
    int match = ColumnSource_NoMatch;
    for (bool paid = true; (match = ColumnSource_NextPair(&problem->source, sum, match)) != ColumnSource_NoMatch;
         paid = false) {
        if (!paid && !Meter_Spend(&problem->meter, Completion_MatchSteps)) {
            return Completion_CappedIndex;
        }

        PositionList_Map(&problem->list);
        int one = PositionList_IndexOf(&problem->list, ColumnSource_LowerOf(&problem->source, match));
        int other = PositionList_IndexOf(&problem->list, ColumnSource_HigherOf(&problem->source, match));
        int pair = one < other ? one * 256 + other : other * 256 + one;
        first = pair >= from && pair < first ? pair : first;
    }

    return first;
}

// ==== shared/Search/ComputedList.Pointers.cs =========================================================================

static bool ComputedList_IsSet(const ComputedList *self) {
    return self->maker != NULL;
}

static inline void ComputedList_Gather(const ComputedList *self, int count) {
    self->gatherer(self->maker, count);
}

static inline SearchEnd ComputedList_Complete(const ComputedList *self, int weight, int first, int sum) {
    return self->completer(self->maker, weight, first, sum);
}

// ==== shared/Search/CostCensus.cs ====================================================================================

// Patterns can be counted by cost without visiting them. Listing one more position of cost c doubles them: each old
// pattern stays, and appears again c dearer. The counts tell how far a budget of queries reaches, and how much of all
// the probability a walk to that cost has seen.

static void CostCensus_Allocate(CostCensus *self, Arena *arena, int greatestCost) {
    self->patterns = Arena_TakeInts(arena, greatestCost + 1);
}

static void CostCensus_Start(CostCensus *self, int limit) {
    self->limit = limit;
    for (int cost = limit; cost >= 0; cost--) {
        self->patterns[cost] = cost == 0 ? 1 : 0;
    }
}

static int CostCensus_PatternsOf(const CostCensus *self, int cost) {
    return self->patterns[cost];
}

// Counts a position that may join any pattern of those before it.
static void CostCensus_Add(const CostCensus *self, int flipCost) {
    for (int cost = self->limit; cost >= flipCost; cost--) {
        int patterns = self->patterns[cost] + self->patterns[cost - flipCost];
        self->patterns[cost] = patterns < CostCensus_MostPatterns ? patterns : CostCensus_MostPatterns;
    }
}

// Counts a position that is only tried alone. These must come last.
static void CostCensus_AddAlone(const CostCensus *self, int flipCost) {
    self->patterns[flipCost]++;
}

// Lowers the limit until at most so many patterns lie within it.
static void CostCensus_Restrict(CostCensus *self, int budget) {
    for (int cost = 0; cost <= self->limit; cost++) {
        budget -= self->patterns[cost];
        self->limit = budget < 0 ? cost - 1 : self->limit;
    }
}

// ==== shared/Search/CostWalk.cs ======================================================================================

// Where each flip has a cost of its own, the patterns worth trying are those whose costs sum to no more than a limit.
// With the costs 1, 2 and 4 and a limit of 5 they are {}, {1}, {1, 2}, {1, 4}, {2} and {4}. The list is cheapest first,
// so once a flip is too dear to add, all later ones are too, and the walk takes back its last flip.

static void CostWalk_Allocate(CostWalk *self, Arena *arena, int capacity, bool withColumns) {
    self->positions = Arena_TakeShorts(arena, capacity);
    self->costs = Arena_TakeBytes(arena, capacity);
    self->columns = Arena_TakeWords(arena, withColumns ? capacity : 0);
    self->hasColumns = withColumns;
    self->pattern = Arena_TakeIndices(arena, capacity == 0 ? 0 : CostWalk_MaxFlips);
}

// Lists a position, which must cost no less than the one before.
static void CostWalk_Add(CostWalk *self, int position, int cost) {
    self->positions[self->count] = (int16_t)position;
    Bytes buffer = self->costs;
    int index = self->count++;
    buffer[index] = (uint8_t)cost;
}

// Only the bits of `compared` count. With none, it stops at every pattern.
static void CostWalk_Start(CostWalk *self, uint64_t syndrome, uint64_t compared, int limit) {
    self->rest = syndrome;
    self->limit = limit;
    self->weight = 0;
    self->cost = 0;
    self->compared = compared;
    self->next = -1;
}

static int CostWalk_PositionOfFlip(const CostWalk *self, int slot) {
    return self->positions[self->pattern[slot]];
}

static SearchEnd CostWalk_Next(CostWalk *self, Meter *meter, int mostFlips) {
    int next = self->next < 0 ? 0 : self->next;
    bool found = self->next < 0 && self->limit >= 0 && (self->rest & self->compared) == 0;
    while (!found) {
        if (next < self->count && self->cost + self->costs[next] <= self->limit && self->weight < mostFlips) {
            if (!Meter_Spend(meter, 1)) {
                return SearchEnd_Capped;
            }

            Indices buffer = self->pattern;
            int index = self->weight++;
            buffer[index] = (uint16_t)next;
            self->cost += self->costs[next];
            self->rest ^= self->hasColumns ? self->columns[next] : 0;
            found = (self->rest & self->compared) == 0;
        } else if (self->weight == 0) {
            return SearchEnd_NotFound;
        } else {
            Indices buffer = self->pattern;
            int index = --self->weight;
            next = buffer[index];
            self->cost -= self->costs[next];
            self->rest ^= self->hasColumns ? self->columns[next] : 0;
        }

        next++;
    }

    self->next = next;
    return SearchEnd_Found;
}

// ==== shared/Search/Elimination.cs ===================================================================================

// Gaussian elimination finds every solution at once, where guessing would meet them one by one. The columns are taken
// from the last to the first. One that is not a sum of those taken before is a pivot, and the others are free. Any
// choice of free columns, with the right pivots, is a solution, so there are 2^nullity of them or none.
//
// With the columns 011, 101 and 110, the last two are pivots, and the first is free because 011 = 101 ^ 110. The
// syndrome 110 is solved by the third column alone. Adding the free column and its two pivots gives the other solution.

// The most word operations for so many columns.
static int Elimination_Steps(int count, int checks) {
    int rank = count < checks ? count : checks;
    return count + rank * count - ((rank * (rank + 1)) >> 1);
}

static void Elimination_Allocate(Elimination *self, Arena *arena) {
    self->pivots = Arena_TakeIndices(arena, ColumnSource_MaxChecks);
    self->free = Arena_TakeIndices(arena, Elimination_MaxFree);
}

// Solves for the whole list, in its lent columns. Found means that there are solutions.
static SearchEnd Elimination_SolveList(Elimination *self, Problem *problem) {
    if (!Meter_Spend(&problem->meter, Elimination_Steps(problem->list.count, problem->source.checks))) {
        return SearchEnd_Capped;
    }

    Problem_GatherColumns(problem);
    Words columns = PositionList_LendColumns(&problem->list);
    bool solved = Elimination_Solve(self, columns, problem->list.count, problem->syndrome);
    return solved ? SearchEnd_Found : SearchEnd_NotFound;
}

// False if there is no solution.
static bool Elimination_Solve(Elimination *self, Words columns, int count, uint64_t syndrome) {
    uint64_t pivotRows = 0;
    int nullity = 0;
    for (int index = count - 1; index >= 0; index--) {
        uint64_t column = columns[index];
        uint64_t newRows = column & ~pivotRows;
        if (newRows == 0) {
            if (nullity < Elimination_MaxFree) {
                columns[count - 1 - nullity] = column;
                self->free[nullity] = (uint16_t)index;
            }

            nullity++;
            continue;
        }

        // The free columns so far lie within the pivot rows so far, so only the columns still to come change.
        uint64_t pivot = newRows & (~newRows + 1);
        pivotRows |= pivot;
        self->pivots[CKernels_LowestBit_ulong(pivot)] = (uint16_t)index;
        PortableKernels_Eliminate(columns, index, pivot, column ^ pivot);
        syndrome ^= (syndrome & pivot) != 0 ? column ^ pivot : 0;
    }

    self->solution = syndrome;
    self->nullity = nullity;
    return (syndrome & ~pivotRows) == 0;
}

// ==== shared/Search/Filter.Pointers.cs ===============================================================================

static bool Filter_IsSet(const Filter *self) {
    return self->test != NULL;
}

static bool Filter_Accepts(const Filter *self, Bytes frame, int length, int flips) {
    return self->test(self->context, frame, (size_t)length, (size_t)flips) != 0;
}

// ==== shared/Search/Find.cs ==========================================================================================

static void Find_Take(Find *self, Indices pattern, int weight) {
    for (int slot = 0; slot < weight; slot++) {
        self->pattern[slot] = pattern[slot];
    }

    self->weight = weight;
}

// ==== shared/Search/Guessing.cs ======================================================================================

// The patterns of one weight are taken in lexicographic order: for three flips on five places, 012 013 014 023 024 034
// 123 and so on. Only the leading flips are guessed, here 01, 02, 03, 12, and each guess is completed in one go. The
// XOR of the guessed columns is kept up to date as they move, so a guess costs the same at any weight.

// Goes through the patterns of one weight.

// Covers at least the first `patterns`, and may find one a little past them.
static SearchEnd Guessing_Run(Problem *problem, int weight, uint64_t patterns, Strategy strategy) {
    Words columns = Problem_GatherColumns(problem);
    Indices trial = problem->trial;
    int count = problem->list.count;
    bool overflows = PositionList_Overflows(&problem->list);
    int guessed = strategy == Strategy_LookUpLastTwo ? weight - 2 : weight - 1;
    uint64_t rest = problem->syndrome;
    for (int slot = 0; slot < guessed; slot++) {
        trial[slot] = (uint16_t)slot;
        rest ^= columns[slot];
    }

    int from = guessed;
    int moved = -1;
    while (true) {
        int span = count - from;

        // Most lookups end at the quick test, which spares the interpreter the rest.
        SearchEnd end = overflows ? ComputedList_Complete(&problem->computed, weight, moved, 0)
                        : !Meter_Spend(&problem->meter, strategy == Strategy_Scan ? span : Meter_LookupSteps)
                              ? SearchEnd_Capped
                        : strategy == Strategy_Scan ? Completion_Scan(problem, weight, from, count, rest)
                        : strategy == Strategy_LookUpLast && !ColumnSource_MayMatch(&problem->source, rest)
                              ? SearchEnd_NotFound
                        : Problem_LookUp(problem, weight, from, strategy == Strategy_LookUpLastTwo, rest);
        if (end != SearchEnd_NotFound) {
            return end;
        }

        uint32_t covered = (uint32_t)(strategy == Strategy_LookUpLastTwo ? (span * (span - 1)) >> 1 : span);
        moved = guessed - 1;
        while (moved >= 0 && trial[moved] == count - weight + moved) {
            moved--;
        }

        if (covered >= patterns || moved < 0) {
            return SearchEnd_NotFound;
        }

        patterns -= covered;
        from = trial[moved] + 1;
        for (int slot = moved; slot < guessed; slot++, from++) {
            if (!overflows) {
                rest ^= columns[trial[slot]] ^ columns[from];
            }

            trial[slot] = (uint16_t)from;
        }
    }
}

// ==== shared/Search/Meter.cs =========================================================================================

// A search is limited in two ways. Queries count patterns in the order's own numbering, whether they were tried or
// ruled out by algebra, so the budget on them bounds the risk of a false repair. Steps count the work really done, so
// the cap on them bounds the time. Work is paid for before it is done, and a step may stand for at most 100
// instructions of a Cortex-M4. A loop that pays nothing must run only a few times for each bit of the frame.

static inline void Meter_Start(Meter *self, uint64_t cap) {
    self->stepsLeft = cap;
}

// Pays for work before it is done. False if that would pass the cap.
static bool Meter_Spend(Meter *self, int steps) {
    if (self->stepsLeft < (uint32_t)steps) {
        return false;
    }

    self->stepsLeft -= (uint32_t)steps;
    return true;
}

static bool Meter_BudgetIsSpent(const Meter *self) {
    return self->queries >= self->budget && self->budget != Counting_Saturated;
}

// ==== shared/Search/Patterns.cs ======================================================================================

// A pattern is a set of flips, kept as ascending list indices. Its weight is their number.

// Adds an index to a pattern that has `weight` so far.
static void Patterns_Insert(Indices pattern, int weight, int index) {
    for (; weight > 0 && pattern[weight - 1] > index; weight--) {
        pattern[weight] = pattern[weight - 1];
    }

    pattern[weight] = (uint16_t)index;
}

// Negative, zero or positive as a pattern is before, the same as or after another as heavy.
static int Patterns_Compare(Indices pattern, Indices other, int weight) {
    int difference = 0;
    for (int slot = 0; slot < weight && difference == 0; slot++) {
        difference = pattern[slot] - other[slot];
    }

    return difference;
}

// ==== shared/Search/Problem.Pointers.cs ==============================================================================

// Completes the trial pattern's last flip, or its last two, from an index.
static inline SearchEnd Problem_LookUp(Problem *self, int weight, int from, bool pairs, uint64_t rest) {
    return self->lookUp(self, weight, from, pairs, rest);
}

// Only a home with a linker has anything to do here.
static void Problem_LinkLookUps(Problem *self) {
    self->lookUp = Problem_LookUpIn;
}

static SearchEnd Problem_LookUpIn(Problem *problem, int weight, int from, bool pairs, uint64_t rest) {
    return pairs
           ? Completion_LookUpLastTwo(problem, weight, from, rest)
           : Completion_LookUpLast(problem, weight, from, rest);
}

// ==== shared/Search/Problem.cs =======================================================================================

// Every search solves the same problem: choose listed columns whose XOR is the syndrome. Flipping those positions then
// makes the frame a codeword. With the columns 011, 101 and 110 and the syndrome 110, there are two solutions: the
// third column alone, and the first two together. An order says which of them comes first.
//
// A search writes a solution into Trial and calls Offer, which is the only way to make a find while a veto is in force.

static void Problem_Allocate(Problem *self, Arena *arena, int maxLength, int tier) {
    PositionList_Allocate(&self->list, arena, maxLength, tier);
    self->trial = Arena_TakeIndices(arena, Patterns_MaxFlips);
    self->find.pattern = Arena_TakeIndices(arena, Patterns_MaxFlips);
    ColumnSource_Allocate(&self->source, arena, maxLength, tier);
    Problem_LinkLookUps(self);
}

// The parity that the weight of every solution has, or -1 if the code does not fix it.
static int Problem_WeightParity(const Problem *self) {
    return self->parityBits == 0 ? -1 : CKernels_Parity(self->parityBits & self->syndrome);
}

// The columns of all listed positions.
static Words Problem_GatherColumns(Problem *self) {
    if (!self->list.gathered) {
        if (ComputedList_IsSet(&self->computed)) {
            ComputedList_Gather(&self->computed, self->list.count);
        } else {
            ColumnSource_Gather(&self->source, self->list.positions, self->list.count, self->list.columns);
        }

        self->list.gathered = true;
    }

    return self->list.columns;
}

// Takes the trial pattern, which explains the syndrome, as the find, unless it is vetoed.
static SearchEnd Problem_Offer(Problem *self, int weight) {
    SearchEnd verdict = self->veto.isActive
                        ? Veto_Judge(&self->veto, self->trial, weight, &self->list, &self->meter)
                        : SearchEnd_Found;
    if (verdict == SearchEnd_Found) {
        Find_Take(&self->find, self->trial, weight);
    }

    return verdict;
}

// ==== shared/Search/RequiredField.cs =================================================================================

// A value is looked for by halving the list, so a thousand values take ten looks. That finds every value of an
// ascending list, and a value that it finds is in the list whatever the order. Only a miss in a list that is not known
// to ascend needs a scan of all of it.
//
// C and nanoFramework callers keep their list, and may rewrite it between frames. Its order is then learnt anew in each
// frame, from the first scan.

// The steps of a scan of the list.
static int RequiredField_ScanSteps(const RequiredField *self) {
    return self->count < RequiredField_ShortestChargedList ? 0 : self->count >> RequiredField_ValuesPerStepShift;
}

// Whether a lookup may ever need that scan.
static bool RequiredField_MayScan(const RequiredField *self) {
    return self->width != 0 && !(self->isFixed && self->ascends);
}

// The field starts with its highest bit. The values are not copied.
static void RequiredField_Set(RequiredField *self, int start, int width, Halves values, int count) {
    self->start = start;
    self->width = width;
    self->values = values;
    self->count = count;
    self->isFixed = false;
}

// Declares that the values will not change, so that their order need be learnt only once.
static void RequiredField_Fix(RequiredField *self) {
    self->isFixed = true;
    RequiredField_Scan(self, 0);
}

static inline void RequiredField_BeginFrame(RequiredField *self) {
    self->ascends &= self->isFixed;
}

// Whether a candidate's field has a listed value. The caller has paid for all but a scan.
static SearchEnd RequiredField_Judge(RequiredField *self, Bytes frame, int length, Meter *meter) {
    int end = self->start + self->width;
    if (end > length) {
        return SearchEnd_NotFound;
    }

    int last = (end - 1) >> 3;
    uint32_t value = 0;
    for (int i = self->start >> 3; i < last; i++) {
        value = (value << 8) | frame[i];
    }

    int spare = -end & 7;
    value = ((value << (8 - spare)) | (uint32_t)(frame[last] >> spare))
            & (UINT32_MAX >> ((RequiredField_MaxWidth - self->width) & 31));
    return RequiredField_Bisect(self, value) ? SearchEnd_Found
           : self->ascends ? SearchEnd_NotFound
           : !Meter_Spend(meter, RequiredField_ScanSteps(self)) ? SearchEnd_Capped
           : RequiredField_Scan(self, value) ? SearchEnd_Found
           : SearchEnd_NotFound;
}

static inline bool RequiredField_Bisect(const RequiredField *self, uint32_t value) {
    for (int low = 0, high = self->count; low < high;) {
        int middle = low + ((high - low) >> 1);
        if (self->values[middle] == value) {
            return true;
        }

        if (self->values[middle] < value) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }

    return false;
}

static bool RequiredField_Scan(RequiredField *self, uint32_t value) {
    Halves values = self->values;
    bool ascends = true;
    bool found = false;
    uint32_t after = UINT32_MAX;
    for (int index = self->count - 1; index >= 0; index--) {
        uint32_t listed = values[index];
        if (listed == value) {
            found = true;
        }

        if (listed > after) {
            ascends = false;
        }

        after = listed;
    }

    self->ascends = ascends;
    return found;
}

// ==== shared/Search/SolutionWalk.cs ==================================================================================

// After an elimination, each choice of free columns is one solution. In Gray order, 00 01 11 10, each choice differs
// from the one before in a single column, so the next solution takes one XOR.
//
// Of two patterns of one weight, the earlier holds the lowest index at which they differ. A free column is a sum of
// later pivots, so that index is always a free column's. Lower indices have higher bits in the choice, and the earlier
// pattern is therefore simply the greater choice.

// Visits all solutions of an Elimination, and finds the earliest of the lightest.

// The number of solutions, or saturated if they are too many to walk.
static uint64_t SolutionWalk_Steps(int nullity) {
    return nullity <= SolutionWalk_LargestNullity ? 1u << (nullity & 31) : Counting_Saturated;
}

static SearchEnd SolutionWalk_Run(Problem *problem, Elimination *elimination, int maxWeight) {
    int solutions = SHL(1, elimination->nullity);
    if (!Meter_Spend(&problem->meter, solutions)) {
        return SearchEnd_Capped;
    }

    Words columns = problem->list.columns;
    int last = problem->list.count - 1;
    uint64_t pivots = elimination->solution;
    uint64_t bestPivots = 0;
    int bestChoice = -1;
    bool vetoed = problem->veto.isActive;
    for (int step = 1, choice = 0, freeWeight = 0; ; step++) {
        int weight = PortableKernels_AddBitsUpTo(freeWeight, pivots, maxWeight);
        if (weight <= maxWeight && weight > 0 && (weight < maxWeight || choice > bestChoice)) {
            SearchEnd verdict = vetoed ? SolutionWalk_Offer(problem, elimination, pivots, choice) : SearchEnd_Found;
            if (verdict == SearchEnd_Capped) {
                return verdict;
            }

            if (verdict == SearchEnd_Found) {
                maxWeight = weight;
                bestPivots = pivots;
                bestChoice = choice;
            }
        }

        if (step == solutions) {
            break;
        }

        int changed = (step & 1) != 0 ? 0 : CKernels_LowestBit_uint((uint32_t)step);
        pivots ^= columns[last - changed];
        choice ^= SHL(1, changed);
        freeWeight += (((choice >> (changed & 31)) & 1) << 1) - 1;
    }

    // With nothing to refuse a solution, only the best needs writing out.
    return bestChoice < 0 ? SearchEnd_NotFound
           : vetoed ? SearchEnd_Found
           : SolutionWalk_Offer(problem, elimination, bestPivots, bestChoice);
}

static SearchEnd SolutionWalk_Offer(Problem *problem, Elimination *elimination, uint64_t pivots, int choice) {
    Indices pattern = problem->trial;
    int weight = 0;
    for (; pivots != 0; pivots &= pivots - 1) {
        Patterns_Insert(pattern, weight++, elimination->pivots[CKernels_LowestBit_ulong(pivots)]);
    }

    for (; choice != 0; choice &= choice - 1) {
        Patterns_Insert(pattern, weight++, elimination->free[CKernels_LowestBit_uint((uint32_t)choice)]);
    }

    return Problem_Offer(problem, weight);
}

// ==== shared/Search/Veto.Pointers.cs =================================================================================

// Found if a pattern that explains the syndrome may be the repair. The veto must be active.
static inline SearchEnd Veto_Judge(Veto *self, Indices pattern, int weight, PositionList *list, Meter *meter) {
    return self->ask(self, pattern, weight, list, meter);
}

// Only a home with a linker has anything to do here.
static void Veto_LinkJudge(Veto *self) {
    self->ask = Veto_Ask;
}

// ==== shared/Search/Veto.cs ==========================================================================================

// A pattern that explains the syndrome gives a codeword, but the caller may know more than the code does: that a field
// has one of a few values, or whatever its own filter tests. The veto flips the pattern in the frame, asks, and flips
// it back. After a refusal the search goes on, and on a short code a great many patterns may be refused, so each veto
// pays the meter first.

// The most steps that a veto takes on top of Veto_Steps.
static int Veto_MostScanSteps(const Veto *self) {
    return RequiredField_MayScan(&self->field) ? RequiredField_ScanSteps(&self->field) : 0;
}

// The steps for a pattern of so many flips. The square pays for a solver to sort them.
static inline int Veto_Steps(int weight) {
    return Veto_BaseSteps + weight + ((weight * weight) >> 4);
}

static void Veto_SetFilter(Veto *self, Filter *filter) {
    self->filter = *filter;
    self->isFiltered = Filter_IsSet(filter);
    Veto_LinkJudge(self);
    Veto_Readmit(self);
}

// A width of zero removes the field. The values are not copied, and may change between frames.
static void Veto_RequireField(Veto *self, int start, int width, Halves values, int count) {
    RequiredField_Set(&self->field, start, width, values, count);
    Veto_LinkJudge(self);
    Veto_Readmit(self);
}

static inline void Veto_RemoveField(Veto *self) {
    self->field.width = 0;
    Veto_Readmit(self);
}

// Declares that the field's values will not change.
static void Veto_FixValues(Veto *self) {
    RequiredField_Fix(&self->field);
}

static inline void Veto_BeginFrame(Veto *self, Bytes frame, int length) {
    self->frame = frame;
    self->length = length;
    RequiredField_BeginFrame(&self->field);
}

// Refuses this pattern too, which is not copied, until Veto_Readmit.
static void Veto_Exclude(Veto *self, Indices pattern, int weight) {
    self->excluded = pattern;
    self->excludedWeight = weight;
    self->isActive = true;
    Veto_LinkJudge(self);
}

static void Veto_Readmit(Veto *self) {
    self->excludedWeight = -1;
    self->isActive = self->isFiltered || self->field.width != 0;
}

// Whether a frame that arrived as a codeword may pass. The field is not asked, since clean frames are how a
// receiver learns new values. This one call is part of the fixed work of a frame.
static inline bool Veto_PassesClean(const Veto *self, Bytes frame, int length) {
    return !self->isFiltered || Filter_Accepts(&self->filter, frame, length, 0);
}

static SearchEnd Veto_Ask(Veto *veto, Indices pattern, int weight, PositionList *list, Meter *meter) {
    if (!Meter_Spend(meter, Veto_Steps(weight))) {
        return SearchEnd_Capped;
    }

    if (weight == veto->excludedWeight && Patterns_Compare(pattern, veto->excluded, weight) == 0) {
        return SearchEnd_NotFound;
    }

    Bytes frame = veto->frame;
    PositionList_Flip(list, pattern, weight, frame);
    SearchEnd verdict = veto->field.width == 0
                        ? SearchEnd_Found
                        : RequiredField_Judge(&veto->field, frame, veto->length, meter);
    if (verdict == SearchEnd_Found && veto->isFiltered && !Filter_Accepts(&veto->filter, frame, veto->length, weight)) {
        verdict = SearchEnd_NotFound;
    }

    PositionList_Flip(list, pattern, weight, frame);
    return verdict;
}

// ==== shared/Search/WorstCase.cs =====================================================================================

// The patterns that a search one at a time may try. Its last run of them may pass the budget.
static uint64_t WorstCase_MostPatterns(const WorstCase *self) {
    return Counting_Add(Counting_Min(self->budget, Counting_UpToWeight(self->length, self->maxWeight, 1)),
                        (uint32_t)self->length);
}

// The most flips that the budget reaches, in an order where every part of a pattern comes before the whole. A
// pattern of w flips has 2^w - 1 such parts.
static int WorstCase_MostFlips(const WorstCase *self) {
    int flips = 1;
    for (uint64_t left = self->budget; left > 1 && flips < self->maxWeight; left >>= 1) {
        flips++;
    }

    return flips;
}

// Counts work that may be done so many times.
static NOINLINE void WorstCase_Add(WorstCase *self, uint64_t times, int steps) {
    self->steps = Counting_Add(self->steps, Counting_Multiply(times, (uint32_t)steps));
}

// Counts the vetoes of so many candidates of up to so many flips, if there is a veto.
static NOINLINE void WorstCase_AddVetoes(WorstCase *self, uint64_t candidates, int flips) {
    WorstCase_Add(self, candidates, self->hasVeto ? Veto_Steps(flips) + self->scanSteps + self->matchSteps : 0);
}

// Ends one way that a frame may go. Of all the ways, the dearest counts.
static NOINLINE void WorstCase_EndCase(WorstCase *self) {
    self->most = self->steps > self->most ? self->steps : self->most;
    self->steps = 0;
}

// Ends a stage that every frame may go through. What is added next comes on top of its dearest case.
static void WorstCase_EndStage(WorstCase *self) {
    WorstCase_EndCase(self);
    self->total = Counting_Add(self->total, self->most);
    self->most = 0;
}

// ==== shared/Confidence/CodewordList.cs ==============================================================================

// The steps of one CodewordList_Insert.
static int CodewordList_InsertSteps(const CodewordList *self) {
    return 1 + ((self->capacity + self->entryBytes) >> 2);
}

static void CodewordList_Allocate(CodewordList *self, Arena *arena, int maxLength, int capacity) {
    self->capacity = capacity;
    self->entryBytes = Bits_BytesFor(maxLength);
    self->costs = Arena_TakeInts(arena, capacity);
    self->slots = Arena_TakeIndices(arena, capacity);
    self->flips = Arena_TakeBytes(arena, capacity * self->entryBytes);
}

// The sum of the costs of a codeword's flips.
static int CodewordList_Cost(const CodewordList *self, int rank) {
    return self->costs[rank];
}

static bool CodewordList_Flips(const CodewordList *self, int rank, int index) {
    return Bits_IsSet(self->flips, CodewordList_PlaceOf(self, rank, index));
}

static bool CodewordList_Wants(const CodewordList *self, int cost) {
    return self->count < self->capacity || (self->count != 0 && cost < self->costs[self->count - 1]);
}

// Enters a wanted codeword, as yet with no flips, and returns its rank.
static int CodewordList_Insert(CodewordList *self, int cost) {
    int slot = self->count < self->capacity ? self->count++ : self->slots[self->count - 1];
    int rank = self->count - 1;
    for (; rank > 0 && self->costs[rank - 1] > cost; rank--) {
        self->costs[rank] = self->costs[rank - 1];
        self->slots[rank] = self->slots[rank - 1];
    }

    self->costs[rank] = cost;
    self->slots[rank] = (uint16_t)slot;
    for (int i = 0; i < self->entryBytes; i++) {
        self->flips[slot * self->entryBytes + i] = 0;
    }

    return rank;
}

static void CodewordList_AddFlip(const CodewordList *self, int rank, int index) {
    Bits_Flip(self->flips, CodewordList_PlaceOf(self, rank, index));
}

static int CodewordList_PlaceOf(const CodewordList *self, int rank, int index) {
    return SHL(self->slots[rank] * self->entryBytes, 3) + index;
}

// ==== shared/Confidence/Estimator.cs =================================================================================

// A repair is wrong if some other codeword was sent, so its odds of being wrong are the likelihood of all other
// codewords over its own. Nobody can list them all. But a pattern that has not been looked at gives a codeword with
// probability 2^-(n-k), so all such patterns can be counted together at that rate (Galligan, Yuan, Medard and Duffy,
// 2023). The likeliest patterns are really looked at, whatever order made the repair, so near rivals count in full.
//
// Likelihoods are kept as costs: minus their logarithm, in fixed point. Costs add where likelihoods multiply.

// The stage of Estimator_Estimate, where each visit may meet as many rivals as it can.
static void Estimator_Bound(Problem *problem, WorstCase *worst) {
    uint32_t visits = (uint32_t)(3 * Estimator_VisitsFor(problem->source.checks + 1, worst->budget));
    uint32_t rivals = (uint32_t)(problem->source.hasIndex ? ColumnSource_MostMatches(&problem->source) : worst->length);
    WorstCase_Add(worst, visits, Estimator_StepsPerVisit(problem, worst->length) + worst->matchSteps);
    WorstCase_AddVetoes(worst, visits * rivals, Patterns_MaxFlips);
    WorstCase_EndStage(worst);
}

// A length of zero takes no room.
static void Estimator_Allocate(Estimator *self, Arena *arena, int maxLength) {
    self->repair = Arena_TakeIndices(arena, maxLength == 0 ? 0 : Patterns_MaxFlips);
    self->costs = Arena_TakeInts(arena, maxLength);
    Tails_Allocate(&self->tails, arena, maxLength);
}

// Keeps the find as the repair, and has the veto pass over it until the caller readmits it.
static void Estimator_SetAside(Estimator *self, Problem *problem) {
    self->repairWeight = problem->find.weight;
    for (int slot = 0; slot < self->repairWeight; slot++) {
        self->repair[slot] = problem->find.pattern[slot];
    }

    Veto_Exclude(&problem->veto, self->repair, self->repairWeight);
}

// Judges the repair, which took so many queries, and makes it the find again in a new list. The chance is times
// 2^32. False if the work cap ends it.
static bool Estimator_Estimate(Estimator *self, Problem *problem, Reception *reception, uint64_t queries,
                               aliased_uint32_t *errorChance) {
    *errorChance = 0;
    Estimator_Relist(self, problem, reception);
    bool scaleIsGuessed = reception->evidence == Evidence_Soft && self->llrScale == 0;
    int surprise = scaleIsGuessed
                   ? FlipCosts_Sharpen(self->costs, problem->list.count, self->repair, self->repairWeight)
                   : 0;
    self->repairCost = 0;
    for (int slot = 0; slot < self->repairWeight; slot++) {
        self->repairCost += self->costs[self->repair[slot]];
    }

    Tails_Sum(&self->tails, self->costs, problem->list.count);
    int wanted = Estimator_VisitsFor(reception->length, queries);
    int limit = 0;
    int visits = 0;
    do {
        int round = Estimator_Explore(self, problem, limit, 2 * wanted,
                                      Estimator_StepsPerVisit(problem, reception->length));
        if (round < 0) {
            return false;
        }

        visits += round;
        limit = self->cheapestUnseen + Estimator_RoundWidening;
    } while (visits < wanted && self->cheapestUnseen != Tails_Impossible && self->unseenOdds > (self->rivalOdds >> 4));

    // The scale as first estimated may be right after all, and the repair a chance codeword.
    if (surprise != 0) {
        int exponent = surprise + (Estimator_OddsBits - problem->source.checks) * FixedPoint_One;
        self->unseenOdds = Counting_Add(self->unseenOdds, FixedPoint_Exp2(exponent));
    }

    uint64_t right =
        Counting_Saturated / Counting_Add(Counting_Add(self->rivalOdds, self->unseenOdds), 1ull << Estimator_OddsBits);
    *errorChance = UINT32_MAX - (uint32_t)right;
    return true;
}

// The visits aimed at, of which at most three times as many are made. A short code is far from random near its
// codewords, so more of its patterns must be looked at.
static int Estimator_VisitsFor(int length, uint64_t queries) {
    return (length <= Estimator_ShortCode ? Estimator_LeastVisitsOfShortCode : Estimator_LeastVisits)
           + (int)(Counting_Min(queries >> 3, Estimator_MostExtraVisits) & 0xFFFFF);
}

static int Estimator_StepsPerVisit(Problem *problem, int length) {
    return problem->source.hasIndex ? 4 * Meter_LookupSteps : length;
}

// Lists every position, cheapest first. Meanwhile the idle trial pattern holds the repair's positions.
static void Estimator_Relist(const Estimator *self, Problem *problem, Reception *reception) {
    Indices positions = problem->trial;
    for (int slot = 0; slot < self->repairWeight; slot++) {
        positions[slot] = problem->list.positions[self->repair[slot]];
    }

    if (reception->evidence == Evidence_Soft) {
        FlipCosts_ListBySoftValues(&problem->list, reception, self->costs, self->llrScale);
    } else {
        FlipCosts_ListByMask(&problem->list, reception, self->costs, self->repairWeight);
    }

    Problem_GatherColumns(problem);
    PositionList_Map(&problem->list);
    for (int slot = 0; slot < self->repairWeight; slot++) {
        Patterns_Insert(self->repair, slot, PositionList_IndexOf(&problem->list, positions[slot]));
    }

    Find_Take(&problem->find, self->repair, self->repairWeight);
}

// Depth first through the patterns up to a cost, each with every single further flip. Returns the visits, or -1.
static int Estimator_Explore(Estimator *self, Problem *problem, int limit, int maxVisits, int stepsPerVisit) {
    Words columns = problem->list.columns;
    int count = problem->list.count;
    uint64_t rest = problem->syndrome;
    int parity = Problem_WeightParity(problem);
    int visits = 0;
    int cost = 0;
    int depth = 0;
    int next = 0;
    self->rivalOdds = 0;
    self->unseenOdds = 0;
    self->cheapestUnseen = Tails_Impossible;
    while (Meter_Spend(&problem->meter, stepsPerVisit) && Estimator_AddRivals(self, problem, depth, next, cost, rest)) {
        visits++;
        while (next == count || cost + self->costs[next] > limit || visits == maxVisits
               || depth == Patterns_MaxFlips - 1) {
            if (next < count) {
                int tail = Tails_TwoOrMoreFrom(&self->tails, next, parity < 0 ? parity : (depth ^ parity) & 1);
                int beingCodeword = problem->source.checks * FixedPoint_One;
                self->unseenOdds = Counting_Add(self->unseenOdds, Estimator_Odds(self, cost + tail + beingCodeword));
                self->cheapestUnseen = cost + self->costs[next] < self->cheapestUnseen
                                       ? cost + self->costs[next]
                                       : self->cheapestUnseen;
            }

            if (depth == 0) {
                return visits;
            }

            next = problem->trial[--depth];
            cost -= self->costs[next];
            rest ^= columns[next++];
        }

        cost += self->costs[next];
        rest ^= columns[next];
        problem->trial[depth++] = (uint16_t)next++;
    }

    return -1;
}

// The codewords that one more flip gives. False if the work cap ends it.
static bool Estimator_AddRivals(Estimator *self, Problem *problem, int depth, int from, int cost, uint64_t rest) {
    int count = problem->list.count;
    while (true) {
        from = problem->source.hasIndex
               ? Completion_NextIndex(problem, from, rest)
               : PortableKernels_Find(problem->list.columns, from, count, rest);
        if (from == count || from == Completion_CappedIndex) {
            return from == count;
        }

        problem->trial[depth] = (uint16_t)from;
        SearchEnd verdict = Veto_Judge(&problem->veto, problem->trial, depth + 1, &problem->list, &problem->meter);
        if (verdict == SearchEnd_Capped) {
            return false;
        }

        self->rivalOdds = Counting_Add(self->rivalOdds,
                                       verdict == SearchEnd_Found ? Estimator_Odds(self, cost + self->costs[from]) : 0);
        from++;
    }
}

static uint64_t Estimator_Odds(const Estimator *self, int cost) {
    return FixedPoint_Exp2(self->repairCost - cost + Estimator_OddsBits * FixedPoint_One);
}

// ==== shared/Confidence/FlipCosts.cs =================================================================================

// A flip's cost is minus the logarithm of the odds that its bit is wrong, in bits: odds of 1 in 8 cost 3. A soft value
// is that cost times a scale, which the caller gives or which is estimated from the frame. A mask says less, so there
// the repair itself is taken as the measure of how often masked bits flip.

// Lists every position that is not pinned, cheapest first, with its cost in fixed point.

// A scale of zero is estimated.
static void FlipCosts_ListBySoftValues(PositionList *list, Reception *reception, Ints costs, int llrScale) {
    int count = reception->reliability.count;
    uint64_t scale = llrScale != 0 ? (uint32_t)llrScale : FlipCosts_EstimateScale(&reception->reliability);
    Reception_ListWeakest(reception, list, count);
    for (int rank = 0; rank < count; rank++) {
        uint64_t cost =
            (scale * (uint32_t)(Reliability_Weakest(&reception->reliability, rank) >> SoftKey_PositionBits)) >> 8;
        costs[rank] = (int)(Counting_Min(cost, FlipCosts_Greatest) & 0xFFFFFF);
    }
}

// A repair by pins alone guessed no flips, but shows that bits do flip, and so counts as one.
static void FlipCosts_ListByMask(PositionList *list, Reception *reception, Ints costs, int guessedFlips) {
    int flips = guessedFlips == 0 ? 1 : guessedFlips;
    int masked = Reception_ListMaskThenRest(reception, list);
    int maskedCost = FixedPoint_Log2(masked > 3 * flips ? masked - flips : 2 * flips) - FixedPoint_Log2(flips);
    for (int index = 0; index < list->count; index++) {
        costs[index] = index < masked ? maskedCost : maskedCost + FlipCosts_UnmaskedExtra;
    }
}

// Real receivers spread their magnitudes in ways that are not noise, which makes an estimated scale too low. If
// the repair is far likelier at 2, 4 or 8 times the scale, this raises the costs to that and returns the cost of
// the repair and of that belief together. Otherwise it returns 0.
static int FlipCosts_Sharpen(Ints costs, int count, Indices repair, int weight) {
    int best = 0;
    int leastSurprise = INT_MAX;
    for (int doublings = 0; doublings <= 3 && leastSurprise > FlipCosts_WrongScaleCost; doublings++) {
        int surprise = doublings == 0 ? 0 : FlipCosts_WrongScaleCost;
        for (int index = 0, slot = 0; index < count; index++) {
            int cost = FlipCosts_Doubled(costs[index], doublings);
            surprise -= FixedPoint_CostOfEither(0, cost);
            if (slot < weight && repair[slot] == index) {
                surprise += cost;
                slot++;
            }
        }

        if (surprise < leastSurprise) {
            leastSurprise = surprise;
            best = doublings;
        }
    }

    for (int index = 0; index < count; index++) {
        costs[index] = FlipCosts_Doubled(costs[index], best);
    }

    return best == 0 ? 0 : leastSurprise;
}

static int FlipCosts_Doubled(int cost, int times) {
    return SHL(cost, times) < FlipCosts_Greatest ? SHL(cost, times) : FlipCosts_Greatest;
}

// For a signal +/-m in Gaussian noise of variance v, a value y has a log-likelihood ratio of 2*m*y / v nats.
static uint64_t FlipCosts_EstimateScale(Reliability *reliability) {
    const uint64_t twoBitsPerNat = 189097;
    uint64_t count = (uint32_t)reliability->count;
    uint64_t sum = 0;
    uint64_t squares = 0;
    for (int i = 0; i < reliability->count; i++) {
        uint32_t magnitude = (uint32_t)(reliability->keys[i] >> SoftKey_PositionBits);
        sum += magnitude;
        squares += magnitude * magnitude;
    }

    // Whole numbers hide a variance of about 1/12, which also keeps the divisor from zero. Pins may leave no value.
    uint64_t spread = count == 0 ? 1 : squares - sum * sum / count + count / 12 + 1;
    return Counting_Min(((sum * twoBitsPerNat) << 8) / spread, INT_MAX);
}

// ==== shared/Confidence/InformationSet.cs ============================================================================

// Once the free bits of a codeword are chosen, the checks fix the rest, which are called pivots. Any independent
// columns can be the pivots, so the weakest are taken: their errors, which are the likeliest, then need no guessing.
// With the columns 011, 101 and 110, weakest first, the first two are pivots. The third is their sum, so flipping it
// means flipping both of them too.

static void InformationSet_Allocate(InformationSet *self, Arena *arena, int maxLength) {
    self->reduced = Arena_TakeWords(arena, maxLength);
    self->free = Arena_TakeInts(arena, maxLength);
    self->pivots = Arena_TakeInts(arena, maxLength == 0 ? 0 : ColumnSource_MaxChecks);
}

static int InformationSet_FreeIndex(const InformationSet *self, int free) {
    return self->free[free] & SoftKey_PositionMask;
}

static int InformationSet_FreeCost(const InformationSet *self, int free) {
    return SHL(self->free[free] >> SoftKey_PositionBits, InformationSet_CostShift);
}

static int InformationSet_PivotIndex(const InformationSet *self, int row) {
    return self->pivots[row] & SoftKey_PositionMask;
}

static int InformationSet_PivotCost(const InformationSet *self, int row) {
    return SHL(self->pivots[row] >> SoftKey_PositionBits, InformationSet_CostShift);
}

// NotFound if no flips of these bits explain the syndrome.
static SearchEnd InformationSet_Choose(InformationSet *self, Meter *meter, Words columns, int first, Ints costs,
                                       int count, uint64_t syndrome) {
    if (!Meter_Spend(meter, count * (2 + (FixedPoint_Log2(count + 1) >> 17)))) {
        return SearchEnd_Capped;
    }

    InformationSet_Sort(self, costs, count);
    for (int rank = 0; rank < count; rank++) {
        self->reduced[rank] = columns[first + InformationSet_FreeIndex(self, rank)];
    }

    self->rows = 0;
    self->freeCount = 0;
    for (int rank = 0; rank < count; rank++) {
        uint64_t column = self->reduced[rank];
        uint64_t newRows = column & ~self->rows;
        if (newRows == 0) {
            self->reduced[self->freeCount] = column;
            Ints buffer = self->free;
            int index = self->freeCount++;
            aliased_int *target = &buffer[index];
            *target = self->free[rank];
            continue;
        }

        if (!Meter_Spend(meter, count - rank)) {
            return SearchEnd_Capped;
        }

        uint64_t pivot = newRows & (~newRows + 1);
        int row = CKernels_LowestBit_ulong(pivot);
        self->rows |= pivot;
        self->pivots[row] = self->free[rank];
        InformationSet_Eliminate(self, rank + 1, count, pivot, column ^ pivot);
        syndrome ^= (syndrome & pivot) != 0 ? column ^ pivot : 0;
    }

    self->solution = syndrome;
    return (syndrome & ~self->rows) == 0 ? SearchEnd_Found : SearchEnd_NotFound;
}

// Whether a column has the pivot's bit is a coin toss, so it is turned into a mask and not branched on.
static void InformationSet_Eliminate(const InformationSet *self, int from, int count, uint64_t pivot, uint64_t change) {
    Words reduced = self->reduced;
    for (int rank = from; rank < count; rank++) {
        uint64_t lacksPivot = ((reduced[rank] & pivot) - 1) >> 63;
        reduced[rank] ^= change & (lacksPivot - 1);
    }
}

// Heapsort, whose time is bounded and which needs no more memory.
static void InformationSet_Sort(const InformationSet *self, Ints costs, int count) {
    for (int index = count - 1; index >= 0; index--) {
        int cost = costs[index] < InformationSet_GreatestCost ? costs[index] : InformationSet_GreatestCost;
        InformationSet_Sink(self, SHL(cost >> InformationSet_CostShift, SoftKey_PositionBits) | index, index, count);
    }

    for (int end = count - 1; end > 0; end--) {
        int key = self->free[end];
        self->free[end] = self->free[0];
        InformationSet_Sink(self, key, 0, end);
    }
}

static void InformationSet_Sink(const InformationSet *self, int key, int hole, int count) {
    Ints keys = self->free;
    for (int child = 2 * hole + 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count ? ((keys[child] - keys[child + 1]) >> 31) & 1 : 0;
        if (keys[child] < key) {
            break;
        }

        keys[hole] = keys[child];
        hole = child;
    }

    keys[hole] = key;
}

// ==== shared/Confidence/Likelihoods.cs ===============================================================================

// Likelihoods span hundreds of powers of two, but only those near the greatest matter. So they are summed as 64-bit
// whole numbers under one shared exponent, and when a far greater one arrives, all sums are shifted down to make room.
// Whole numbers subtract exactly, so "all, less those that flip this bit" is good even when it is a tiny part.

// In fixed point, good to a thousandth. Zero counts as one.
static int Likelihoods_Log2(uint64_t value) {
    bool isWide = (value >> 32) != 0;
    uint32_t top = (uint32_t)((isWide ? value >> 16 : value) & UINT32_MAX) | (value == 0 ? 1u : 0);
    int whole = isWide ? 16 : 0;
    if ((value >> 48) != 0) {
        top = (uint32_t)(value >> 32);
        whole = 32;
    }

    uint32_t below = top | (top >> 1);
    below |= below >> 2;
    below |= below >> 4;
    below |= below >> 8;
    int length = PortableKernels_PopCount_uint(below | (below >> 16));
    uint32_t fraction = ((top << ((32 - length) & 31)) >> 15) & 0xFFFF;
    uint32_t bulge = (fraction * (FixedPoint_One - fraction)) >> 16;
    uint32_t correction = (bulge * (27715 - ((10224 * fraction) >> 16))) >> 16;
    return SHL(whole + length - 1, 16) + (int)((fraction + correction) & 0x1FFFF);
}

static void Likelihoods_Allocate(Likelihoods *self, Arena *arena, int maxLength) {
    self->flipped = Arena_TakeWords(arena, maxLength);
    self->unseen = Arena_TakeWords(arena, maxLength);
}

// Empties the sums, and scales them for a first term of this cost.
static void Likelihoods_Start(Likelihoods *self, int count, int cost) {
    self->count = count;
    self->total = 0;
    self->unit = cost + Likelihoods_Range;
    for (int index = 0; index < count; index++) {
        self->flipped[index] = 0;
        self->unseen[index] = 0;
    }
}

static uint64_t Likelihoods_Of(const Likelihoods *self, int cost) {
    return FixedPoint_Exp2(self->unit - cost);
}

// Makes room for a term of this cost. False if the work cap ends it.
static bool Likelihoods_Admit(Likelihoods *self, Meter *meter, int cost) {
    return self->unit - cost < Likelihoods_Greatest || Likelihoods_Rescale(self, meter, cost);
}

static bool Likelihoods_Rescale(Likelihoods *self, Meter *meter, int cost) {
    if (!Meter_Spend(meter, self->count)) {
        return false;
    }

    int bits = (self->unit - cost - Likelihoods_Range) >> 16;
    self->unit -= SHL(bits, 16);
    bits = bits < 63 ? bits : 63;
    self->total >>= bits & 63;
    for (int index = 0; index < self->count; index++) {
        self->flipped[index] >>= bits & 63;
        self->unseen[index] >>= bits & 63;
    }

    return true;
}

// ==== shared/Confidence/SoftOutput.cs ================================================================================

// The odds that a bit is wrong are the likelihood of all codewords that flip it over that of all that do not. Every
// pattern of flips on the free bits gives one codeword, so the likeliest patterns are visited and their codewords
// summed (Ma's guessing codeword decoding, 2024). The rest are not dropped. As in soft-output GRAND (Yuan, Medard,
// Galligan and Duffy, 2023) they are counted together, as if each flipped the pivots at random. More visits leave less
// to that estimate, and once they cover all 2^k patterns the result is the exact a-posteriori value.
//
// A cost is minus the logarithm of a likelihood, in bits and in fixed point. Costs add where likelihoods multiply.

// The likelihood of all codewords, on a scale on which sums and differences are exact.
static uint64_t SoftOutput_TotalLikelihood(const SoftOutput *self) {
    return self->sums.total;
}

// A listed codeword's part of that.
static uint64_t SoftOutput_Likelihood(const SoftOutput *self, int rank) {
    return Likelihoods_Of(&self->sums, CodewordList_Cost(&self->likeliest, rank));
}

// For up to 4,096 bits. A length and a list size of zero take no room.
static void SoftOutput_Allocate(SoftOutput *self, Arena *arena, int maxLength, int listSize) {
    self->ratios = Arena_TakeInts(arena, maxLength);
    CodewordList_Allocate(&self->likeliest, arena, maxLength, listSize);
    InformationSet_Allocate(&self->set, arena, maxLength);
    VisitPlan_Allocate(&self->plan, arena, maxLength);
    Likelihoods_Allocate(&self->sums, arena, maxLength);
    self->pattern = Arena_TakeIndices(arena, maxLength == 0 ? 0 : VisitPlan_MaxFlips);
    self->tails = Arena_TakeInts(arena, maxLength);
}

// List index i has the column at `first` + i and a cost of zero or more, in any order. It looks
// at up to `visits` of the likeliest patterns, and at every single flip besides. The results
// hold only after Found. NotFound means that no flips of these bits give a codeword.
static SearchEnd SoftOutput_Run(SoftOutput *self, Meter *meter, Words columns, int first, Ints costs, int count,
                                uint64_t syndrome, int visits) {
    self->likeliest.count = 0;
    self->visited = 0;
    SearchEnd end = Meter_Spend(meter, 4 + count * SoftOutput_StepsPerBit)
                    ? InformationSet_Choose(&self->set, meter, columns, first, costs, count, syndrome)
                    : SearchEnd_Capped;
    if (end != SearchEnd_Found) {
        return end;
    }

    VisitPlan_Make(&self->plan, &self->set,
                   visits < 1 ? 1 : visits < VisitPlan_MaxVisits ? visits : VisitPlan_MaxVisits);
    SoftOutput_SumTails(self);
    Likelihoods_Start(&self->sums, count, SoftOutput_CostOfPivots(self, self->set.solution));
    if (!SoftOutput_Walk(self, meter)) {
        return SearchEnd_Capped;
    }

    self->totalCost = self->sums.unit - Likelihoods_Log2(self->sums.total);
    SoftOutput_ShareOutUnseen(self);
    return SearchEnd_Found;
}

// Until the end, each bit's ratio holds the joint cost of flipping it and of not flipping it.
static void SoftOutput_SumTails(SoftOutput *self) {
    int tail = Tails_Impossible;
    self->anyFree = 0;
    for (int free = self->set.freeCount - 1; free >= 0; free--) {
        int either = FixedPoint_CostOfEither(0, InformationSet_FreeCost(&self->set, free));
        self->ratios[InformationSet_FreeIndex(&self->set, free)] = either;
        tail = FixedPoint_CostOfEither(tail, InformationSet_FreeCost(&self->set, free) + self->anyFree);
        self->tails[free] = tail;
        self->anyFree += either;
    }

    self->anyPivots = 0;
    for (uint64_t rows = self->set.rows; rows != 0; rows &= rows - 1) {
        int row = CKernels_LowestBit_ulong(rows);
        int either = FixedPoint_CostOfEither(0, InformationSet_PivotCost(&self->set, row));
        self->ratios[InformationSet_PivotIndex(&self->set, row)] = either;
        self->anyPivots += either + FixedPoint_One;
    }
}

// Depth first. The free bits are cheapest first, so once one is too dear to add, all later ones are too.
static bool SoftOutput_Walk(SoftOutput *self, Meter *meter) {
    int stepsPerVisit = 6 + PortableKernels_PopCount_ulong(self->set.rows);
    uint64_t pivots = self->set.solution;
    int cost = 0;
    int grade = 0;
    int depth = 0;
    int next = 0;
    while (Meter_Spend(meter, stepsPerVisit + depth) && SoftOutput_AddCodeword(self, meter, depth, cost, pivots)) {
        while (next == self->set.freeCount || (depth != 0 && grade + self->plan.grades[next] > self->plan.limit)) {
            if (next != self->set.freeCount && !SoftOutput_AddUnseen(self, meter, depth, cost, next)) {
                return false;
            }

            if (depth == 0) {
                return true;
            }

            next = self->pattern[--depth];
            cost -= InformationSet_FreeCost(&self->set, next);
            grade -= self->plan.grades[next];
            pivots ^= self->set.reduced[next++];
        }

        cost += InformationSet_FreeCost(&self->set, next);
        grade += self->plan.grades[next];
        pivots ^= self->set.reduced[next];
        self->pattern[depth++] = (uint16_t)next++;
    }

    return false;
}

static int SoftOutput_CostOfPivots(const SoftOutput *self, uint64_t pivots) {
    int cost = 0;
    for (; pivots != 0; pivots &= pivots - 1) {
        cost += InformationSet_PivotCost(&self->set, CKernels_LowestBit_ulong(pivots));
    }

    return cost;
}

static bool SoftOutput_AddCodeword(SoftOutput *self, Meter *meter, int depth, int freeCost, uint64_t pivots) {
    int cost = freeCost + SoftOutput_CostOfPivots(self, pivots);
    self->visited++;
    if (!Likelihoods_Admit(&self->sums, meter, cost)) {
        return false;
    }

    uint64_t likelihood = SoftOutput_AddToPattern(self, depth, cost);
    for (uint64_t rows = likelihood == 0 ? 0 : pivots; rows != 0; rows &= rows - 1) {
        self->sums.flipped[InformationSet_PivotIndex(&self->set, CKernels_LowestBit_ulong(rows))] += likelihood;
    }

    return !CodewordList_Wants(&self->likeliest, cost) || SoftOutput_List(self, meter, depth, cost, pivots);
}

// All the patterns that add to this one some flips from the next free bit on.
static bool SoftOutput_AddUnseen(SoftOutput *self, Meter *meter, int depth, int freeCost, int next) {
    int cost = freeCost + self->tails[next] + self->anyPivots;
    if (!Likelihoods_Admit(&self->sums, meter, cost)) {
        return false;
    }

    uint64_t likelihood = SoftOutput_AddToPattern(self, depth, cost);
    self->sums.unseen[next] += likelihood;
    return true;
}

static uint64_t SoftOutput_AddToPattern(SoftOutput *self, int depth, int cost) {
    uint64_t likelihood = Likelihoods_Of(&self->sums, cost);
    self->sums.total += likelihood;
    for (int slot = 0; slot < depth; slot++) {
        self->sums.flipped[InformationSet_FreeIndex(&self->set, self->pattern[slot])] += likelihood;
    }

    return likelihood;
}

static bool SoftOutput_List(SoftOutput *self, Meter *meter, int depth, int cost, uint64_t pivots) {
    if (!Meter_Spend(meter,
                     CodewordList_InsertSteps(&self->likeliest) + depth + PortableKernels_PopCount_ulong(pivots))) {
        return false;
    }

    int rank = CodewordList_Insert(&self->likeliest, cost);
    for (int slot = 0; slot < depth; slot++) {
        CodewordList_AddFlip(&self->likeliest, rank, InformationSet_FreeIndex(&self->set, self->pattern[slot]));
    }

    for (; pivots != 0; pivots &= pivots - 1) {
        CodewordList_AddFlip(&self->likeliest, rank,
                             InformationSet_PivotIndex(&self->set, CKernels_LowestBit_ulong(pivots)));
    }

    return true;
}

// Among the patterns passed over, a bit that was still open flips as often as its own cost says.
static void SoftOutput_ShareOutUnseen(const SoftOutput *self) {
    uint64_t unseen = 0;
    int openCost = Tails_Impossible;
    int anyLater = self->anyFree;
    for (int free = 0; free < self->set.freeCount; free++) {
        if (self->sums.unseen[free] != 0) {
            unseen += self->sums.unseen[free];
            int cost = self->sums.unit - Likelihoods_Log2(self->sums.unseen[free]);
            openCost = FixedPoint_CostOfEither(openCost, cost - self->tails[free] + anyLater);
        }

        anyLater -= self->ratios[InformationSet_FreeIndex(&self->set, free)];
        SoftOutput_Finish(self, InformationSet_FreeIndex(&self->set, free), InformationSet_FreeCost(&self->set, free),
                          openCost, unseen);
    }

    openCost = self->sums.unit - Likelihoods_Log2(unseen);
    for (uint64_t rows = self->set.rows; rows != 0; rows &= rows - 1) {
        int row = CKernels_LowestBit_ulong(rows);
        SoftOutput_Finish(self, InformationSet_PivotIndex(&self->set, row), InformationSet_PivotCost(&self->set, row),
                          openCost, unseen);
    }
}

static void SoftOutput_Finish(const SoftOutput *self, int index, int cost, int openCost, uint64_t unseen) {
    // Rounding must not make a certainty of an estimate.
    uint64_t share = Counting_Min(Likelihoods_Of(&self->sums, openCost + cost - self->ratios[index]),
                                  unseen - (unseen >> 8));
    uint64_t flipped = Counting_Min(self->sums.flipped[index] + share, self->sums.total);
    int ratio = Likelihoods_Log2(self->sums.total - flipped) - Likelihoods_Log2(flipped);
    self->ratios[index] = flipped == 0 && cost > ratio ? cost : ratio;
}

// ==== shared/Confidence/Tails.cs =====================================================================================

// The patterns that the estimate does not look at are a visited pattern plus two or more flips further down the list.
// Their total likelihood is a sum over exponentially many sets, but it can be built from the end of the list backwards:
// an even set from index i on either skips i, or takes it and an odd set from i + 1 on. Even and odd are kept apart
// because many codes allow only one of them.

static inline void Tails_Allocate(Tails *self, Arena *arena, int maxLength) {
    int size = maxLength == 0 ? 0 : maxLength + 1;
    self->even = Arena_TakeInts(arena, size);
    self->odd = Arena_TakeInts(arena, size);
}

static void Tails_Sum(const Tails *self, Ints costs, int count) {
    int single = Tails_Impossible;
    self->even[count] = Tails_Impossible;
    self->odd[count] = Tails_Impossible;
    for (int index = count - 1; index >= 0; index--) {
        int anyOdd = FixedPoint_CostOfEither(single, self->odd[index + 1]);
        self->even[index] = FixedPoint_CostOfEither(self->even[index + 1], costs[index] + anyOdd);
        self->odd[index] = FixedPoint_CostOfEither(self->odd[index + 1], costs[index] + self->even[index + 1]);
        single = FixedPoint_CostOfEither(single, costs[index]);
    }
}

// The parity is that which the number of flips must have, or -1 for either. Where it is fixed, half of the sets
// are impossible, and the rest are twice as likely to give codewords.
static inline int Tails_TwoOrMoreFrom(const Tails *self, int index, int parity) {
    return parity < 0
           ? FixedPoint_CostOfEither(self->even[index], self->odd[index])
           : (parity == 0 ? self->even[index] : self->odd[index]) - FixedPoint_One;
}

// ==== shared/Confidence/VisitPlan.cs =================================================================================

// A depth-first walk needs no memory, but must be told beforehand how dear a pattern may be. So costs are rounded to
// small whole grades, and the patterns of each total grade are counted as ways of making change: with the grades 1, 2
// and 3 there are 1, 1, 1 and 2 patterns of totals 0 to 3. The limit is the greatest total that the visits can cover.

static void VisitPlan_Allocate(VisitPlan *self, Arena *arena, int maxLength) {
    self->grades = Arena_TakeBytes(arena, maxLength);
    self->patterns = Arena_TakeInts(arena, maxLength == 0 ? 0 : VisitPlan_Totals);
}

// The visits are 1 to VisitPlan_MaxVisits.
static void VisitPlan_Make(VisitPlan *self, InformationSet *set, int visits) {
    // The subsets of the first few bits are already too many, so no pattern dearer than all of those is wanted.
    int enough = 0;
    int few = 0;
    for (; few < set->freeCount && (visits >> (few & 31)) != 0; few++) {
        enough += InformationSet_FreeCost(set, few);
    }

    bool coversAll = (visits >> (few & 31)) != 0;
    int unit = enough / VisitPlan_Totals + 1;
    self->limit = VisitPlan_Totals - 1;
    for (int total = 0; total < VisitPlan_Totals; total++) {
        self->patterns[total] = 1;
    }

    for (int free = 0; free < set->freeCount; free++) {
        int grade = coversAll ? 0 : (InformationSet_FreeCost(set, free) + (unit >> 1)) / unit;
        self->grades[free] = (uint8_t)(coversAll ? 0
                                       : grade < 1 ? 1
                                       : grade < VisitPlan_Totals ? grade
                                       : VisitPlan_Totals);
        VisitPlan_Count(self, self->grades[free], visits);
    }
}

// Each entry is the number of patterns of that total or less.
static void VisitPlan_Count(VisitPlan *self, int grade, int visits) {
    Ints patterns = self->patterns;
    for (int total = self->limit; total >= grade; total--) {
        patterns[total] += patterns[total - grade];
    }

    while (patterns[self->limit] > visits) {
        self->limit--;
    }
}

// ==== shared/Orders/Burst/BurstOrder.cs ==============================================================================

// Where noise comes in bursts, a bit is much likelier to be wrong if the one before it was. A pattern then costs so
// much for each run of neighbouring flips, and so much for each flip. With the costs 3 and 1, the run 0111100 costs 7
// and comes before the two lone flips of 0100010, which cost 8. Equal costs go by weight, then in lexicographic order.

// Each shape of pattern may pass through the starts of the cheaper ones again, so this is loose.
static void BurstOrder_Bound(WorstCase *worst) {
    uint64_t patterns = Counting_Add(WorstCase_MostPatterns(worst), Patterns_MaxFlips);
    WorstCase_Add(worst, patterns, 4 * Patterns_MaxFlips * Patterns_MaxFlips);
    WorstCase_AddVetoes(worst, patterns, worst->maxWeight);
}

static inline void BurstOrder_Allocate(BurstOrder *self, Arena *arena, int maxLength) {
    self->joints = Arena_TakeBytes(arena, Bits_BytesFor(maxLength));
}

// A cost of zero means the default.
static inline void BurstOrder_Configure(BurstOrder *self, int burstCost, int flipCost, bool lowBitFirst) {
    self->burstCost = burstCost != 0 ? burstCost : BurstOrder_DefaultBurstCost;
    self->flipCost = flipCost != 0 ? flipCost : BurstOrder_DefaultFlipCost;
    self->lowBitFirst = lowBitFirst;
}

// Lists the mask in the order in which its bits were sent, and returns its size.
static int BurstOrder_List(BurstOrder *self, PositionList *list, Reception *reception) {
    if (reception->evidence == Evidence_Soft) {
        Reception_MakeMask(reception);
    }

    int count = 0;
    bool followsListed = false;
    self->jointCount = 0;
    Bits_Clear(self->joints, reception->length);
    for (int sent = 0; sent < reception->length; sent++) {
        int position = self->lowBitFirst ? Bits_Mirror(sent, reception->length) : sent;
        bool listed = Reception_IsMasked(reception, position) && !Pins_Holds(&reception->pins, position);
        if (listed && followsListed) {
            Bits_Flip(self->joints, count);
            self->jointCount++;
        }

        if (listed) {
            list->positions[count++] = (uint16_t)position;
        }

        followsListed = listed;
    }

    PositionList_Reset(list, count);
    return count;
}

static SearchEnd BurstOrder_Search(const BurstOrder *self, Problem *problem) {
    int maxWeight = problem->maxWeight < problem->list.count ? problem->maxWeight : problem->list.count;
    Problem_GatherColumns(problem);
    problem->meter.queries = 1;
    for (int level = self->burstCost + self->flipCost; level != Problem_NoCostLimit && level <= problem->costLimit;) {
        int nextLevel = Problem_NoCostLimit;
        if (!Meter_Spend(&problem->meter, maxWeight)) {
            return SearchEnd_Capped;
        }

        // Each weight meets this cost with one number of bursts at most, and offers one dearer cost for the next.
        for (int weight = 1; weight <= maxWeight; weight++) {
            int spare = level - weight * self->flipCost;
            int bursts = spare > 0 ? spare / self->burstCost : 0;
            int fewest = weight - self->jointCount > 1 ? weight - self->jointCount : 1;
            if (bursts * self->burstCost == spare && bursts >= fewest && bursts <= weight) {
                problem->find.cost = level;
                SearchEnd end = BurstOrder_TryShape(self, problem, weight, bursts);
                if (end != SearchEnd_NotFound || Meter_BudgetIsSpent(&problem->meter)) {
                    return end;
                }
            }

            bursts = bursts < fewest ? fewest : bursts + 1;
            int dearer = weight * self->flipCost + bursts * self->burstCost;
            nextLevel = bursts <= weight && dearer < nextLevel ? dearer : nextLevel;
        }

        level = nextLevel;
    }

    return SearchEnd_NotFound;
}

// Depth first through the patterns with exactly so many flips and bursts.
static SearchEnd BurstOrder_TryShape(const BurstOrder *self, Problem *problem, int weight, int bursts) {
    Indices trial = problem->trial;
    Words columns = problem->list.columns;
    int count = problem->list.count;
    uint64_t rest = problem->syndrome;
    int burstsLeft = bursts;
    int slot = 0;
    int next = 0;

    // A bit for each flip placed, the latest lowest, that is set if the flip began a burst.
    uint64_t began = 0;

    // The index at which a flip would lengthen the present burst, if it is a joint.
    int neighbour = -1;
    bool spent = Meter_BudgetIsSpent(&problem->meter);
    while (!spent) {
        if (!Meter_Spend(&problem->meter, 1)) {
            return SearchEnd_Capped;
        }

        int flipsLeft = weight - slot;
        bool room = next + flipsLeft <= count;
        bool continues = room && next == neighbour && (self->joints[next >> 3] & (0x80 >> (next & 7))) != 0;
        if (continues && burstsLeft == flipsLeft) {
            next++;
            continue;
        }

        if (room && (continues || burstsLeft > 0)) {
            if (flipsLeft > 1) {
                burstsLeft -= continues ? 0 : 1;
                began = (began << 1) | (continues ? 0u : 1u);
                rest ^= columns[next];
                trial[slot++] = (uint16_t)next++;
                neighbour = next;
                continue;
            }

            int end = continues ? next + 1 : count;
            SearchEnd verdict = Completion_ScanAndCount(problem, weight, next, end, rest);
            if (verdict != SearchEnd_NotFound) {
                return verdict;
            }

            spent = Meter_BudgetIsSpent(&problem->meter);
        }

        if (slot == 0) {
            break;
        }

        // The flip taken back moves past its neighbour's place, so it cannot lengthen a burst again.
        next = trial[--slot];
        neighbour = -1;
        burstsLeft += (int)((uint32_t)began & 1);
        began >>= 1;
        rest ^= columns[next++];
    }

    return SearchEnd_NotFound;
}

// ==== shared/Orders/Graded/Classes.cs ================================================================================

static int Classes_Count(const Classes *self) {
    int count = 0;
    while (count < Classes_MaxCount && Classes_Cost(self, count) != 0) {
        count++;
    }

    return count;
}

static int Classes_Cost(const Classes *self, int grade) {
    return (int)((self->costs >> (SHL(grade, 3) & 63)) & 0xFF);
}

// The least magnitude of class `boundary` + 1.
static int Classes_Threshold(const Classes *self, int boundary) {
    return (int)(((boundary < 4 ? self->thresholdsLow : self->thresholdsHigh) >> ((boundary & 3) << 4)) & 0xFFFF);
}

// Costs never fall and thresholds rise, with one between each two classes, or none for two.
static bool Classes_AreValid(const Classes *self) {
    bool valid = true;
    for (int grade = 1; grade <= Classes_MaxCount; grade++) {
        int cost = grade < Classes_MaxCount ? Classes_Cost(self, grade) : 0;
        int threshold = Classes_Threshold(self, grade - 1);
        int lesserCost = Classes_Cost(self, grade - 1);
        int lesserThreshold = grade > 1 ? Classes_Threshold(self, grade - 2) : 0;
        valid &= cost == 0
                 ? threshold == 0 && (grade > 1 || lesserCost == 0)
                 : lesserCost != 0 && lesserCost <= cost
                   && (grade == 1 || (lesserThreshold != 0 && lesserThreshold < threshold));
    }

    return valid;
}

// ==== shared/Orders/Graded/GradedOrder.cs ============================================================================

// A receiver with two or three bits of reliability sorts positions into classes, and a flip in each class has its cost.
// Patterns go by their total cost. With the costs 1 and 3, one and two weak flips come first; then, at cost 3, three
// weak flips and after them one strong one. Equal costs go by fewest flips in the strongest class, then in the next
// strongest, and last in lexicographic order. No sorting is needed, and the search can go beyond a mask.

static inline void GradedOrder_Allocate(GradedOrder *self, Arena *arena) {
    Share_Allocate(&self->share, arena);
    self->costs = Arena_TakeBytes(arena, Classes_MaxCount);
}

// Lists class after class, each by position, and returns the size of all but the strongest.
static int GradedOrder_List(GradedOrder *self, PositionList *list, Reception *reception) {
    Indices starts = self->share.starts;
    starts[0] = 0;
    self->costs[0] = (uint8_t)(self->classes.costs == 0
                               ? GradedOrder_DefaultMaskedCost
                               : Classes_Cost(&self->classes, 0));
    if (reception->evidence == Evidence_Soft && self->classes.thresholdsLow != 0) {
        self->share.classCount = Classes_Count(&self->classes);
        for (int grade = 0; grade < self->share.classCount; grade++) {
            self->costs[grade] = (uint8_t)Classes_Cost(&self->classes, grade);
            int end = GradedOrder_AppendClass(self, list->positions, starts[grade], &reception->reliability, grade);
            starts[grade + 1] = (uint16_t)end;
        }

        PositionList_Reset(list, starts[self->share.classCount]);
    } else {
        if (reception->evidence == Evidence_Soft) {
            Reception_MakeMask(reception);
        }

        self->share.classCount = 2;
        self->costs[1] = (uint8_t)GradedOrder_DearestCost(self);
        starts[1] = (uint16_t)Reception_ListMaskThenRest(reception, list);
        starts[2] = (uint16_t)list->count;
    }

    return starts[self->share.classCount - 1];
}

static SearchEnd GradedOrder_Search(const GradedOrder *self, Problem *problem) {
    Problem_GatherColumns(problem);
    problem->meter.queries = 1;
    for (int cost = 0;
         cost != Problem_NoCostLimit && cost <= problem->costLimit && !Meter_BudgetIsSpent(&problem->meter);) {
        problem->find.cost = cost;
        int nextCost;
        SearchEnd end = GradedOrder_TryCost(self, problem, cost, &nextCost);
        if (end != SearchEnd_NotFound) {
            return end;
        }

        cost = nextCost;
    }

    return SearchEnd_NotFound;
}

// At worst a step for each flip of a pattern, and for each level a count through the shares.
static void GradedOrder_Bound(const GradedOrder *self, WorstCase *worst) {
    int flips = WorstCase_MostFlips(worst);
    int classCount = self->classes.costs == 0 ? 2 : Classes_Count(&self->classes);
    int perShare = (flips * GradedOrder_DearestCost(self) + 1) * (classCount + 1) + Share_SetUpSteps(flips, classCount);
    uint64_t patterns = WorstCase_MostPatterns(worst);
    WorstCase_Add(worst, Counting_Choose(flips + classCount, classCount), perShare);
    WorstCase_Add(worst, patterns, flips);
    WorstCase_AddVetoes(worst, patterns, flips);
}

static int GradedOrder_DearestCost(const GradedOrder *self) {
    return self->classes.costs == 0
           ? GradedOrder_DefaultUnmaskedCost
           : Classes_Cost(&self->classes, Classes_Count(&self->classes) - 1);
}

// The keys are still in position order, since nothing has been sorted.
static int GradedOrder_AppendClass(const GradedOrder *self, Indices positions, int count, Reliability *reliability,
                                   int grade) {
    int least = grade == 0 ? 0 : SHL(Classes_Threshold(&self->classes, grade - 1), SoftKey_PositionBits);
    int limit = grade == self->share.classCount - 1
                ? INT_MAX
                : SHL(Classes_Threshold(&self->classes, grade), SoftKey_PositionBits);
    for (int i = 0; i < reliability->count; i++) {
        int key = reliability->keys[i];
        if (key >= least && key < limit) {
            positions[count++] = (uint16_t)(key & SoftKey_PositionMask);
        }
    }

    return count;
}

// Counts like an odometer, weakest class fastest, through every share that costs no more than the level, and tries
// those that meet it. The cheapest share found to cost more is the next level.
static SearchEnd GradedOrder_TryCost(const GradedOrder *self, Problem *problem, int level, int *nextLevel) {
    Indices starts = self->share.starts;
    Bytes flips = self->share.flips;
    int wrongParity = Problem_WeightParity(problem) ^ 1;
    int cost = 0;
    int weight = 0;
    *nextLevel = Problem_NoCostLimit;
    for (int grade = 0; grade < self->share.classCount; grade++) {
        flips[grade] = 0;
    }

    for (int grade = 0; grade < self->share.classCount;) {
        if (!Meter_Spend(&problem->meter, 1)) {
            return SearchEnd_Capped;
        }

        int raised = cost + self->costs[grade];
        bool fits = flips[grade] < starts[grade + 1] - starts[grade] && weight < problem->maxWeight;
        if (!fits || raised > level) {
            *nextLevel = fits && raised < *nextLevel ? raised : *nextLevel;
            cost -= flips[grade] * self->costs[grade];
            weight -= flips[grade];
            flips[grade++] = 0;
            continue;
        }

        flips[grade]++;
        cost = raised;
        weight++;
        grade = 0;
        if (cost == level) {
            SearchEnd end = Share_Try(&self->share, problem, weight, (weight & 1) == wrongParity);
            if (end != SearchEnd_NotFound || Meter_BudgetIsSpent(&problem->meter)) {
                return end;
            }
        }
    }

    return SearchEnd_NotFound;
}

// ==== shared/Orders/Graded/Share.cs ==================================================================================

// A share says how many flips fall in each class, such as two weak and one strong. Its patterns all cost the same, and
// their number is the product of the ways to choose within each class. They are taken in lexicographic order, with the
// last flip found by a scan of its class.

// What counting a share, or starting on its patterns, is charged.
static inline int Share_SetUpSteps(int weight, int classCount) {
    return weight + classCount;
}

static inline void Share_Allocate(Share *self, Arena *arena) {
    self->starts = Arena_TakeIndices(arena, Classes_MaxCount + 1);
    self->flips = Arena_TakeBytes(arena, Classes_MaxCount);
}

// The weight is the sum of the flips. Patterns that parity rules out need only be counted.
static SearchEnd Share_Try(const Share *self, Problem *problem, int weight, bool onlyCount) {
    if (!Meter_Spend(&problem->meter, Share_SetUpSteps(weight, self->classCount))) {
        return SearchEnd_Capped;
    }

    if (!onlyCount) {
        return Share_Guess(self, problem, weight);
    }

    uint64_t patterns = 1;
    for (int grade = 0; grade < self->classCount; grade++) {
        patterns = Counting_Multiply(
            patterns, Counting_Choose(self->starts[grade + 1] - self->starts[grade], self->flips[grade]));
    }

    problem->meter.queries = Counting_Add(problem->meter.queries, patterns);
    return SearchEnd_NotFound;
}

static SearchEnd Share_Guess(const Share *self, Problem *problem, int weight) {
    Indices trial = problem->trial;
    Words columns = problem->list.columns;
    uint64_t rest = problem->syndrome;
    int slot = 0;
    int next = 0;

    // The class of the present slot, and the slots of that class and the weaker ones.
    int grade = 0;
    int slotsSoFar = self->flips[0];
    while (true) {
        // Placing a flip costs a step: in small classes there is more of that than of scanning.
        if (!Meter_Spend(&problem->meter, weight - 1 - slot)) {
            return SearchEnd_Capped;
        }

        for (; ; slot++, next++) {
            while (slot >= slotsSoFar) {
                slotsSoFar += self->flips[++grade];
                next = self->starts[grade];
            }

            if (slot == weight - 1) {
                break;
            }

            trial[slot] = (uint16_t)next;
            rest ^= columns[next];
        }

        SearchEnd verdict = Completion_ScanAndCount(problem, weight, next, self->starts[grade + 1], rest);
        if (verdict != SearchEnd_NotFound || Meter_BudgetIsSpent(&problem->meter)) {
            return verdict;
        }

        // Back to the last flip that can move on and still leave room for the later flips of its class.
        do {
            if (slot-- == 0) {
                return SearchEnd_NotFound;
            }

            while (slot < slotsSoFar - self->flips[grade]) {
                slotsSoFar -= self->flips[grade--];
            }

            next = trial[slot];
            rest ^= columns[next++];
        } while (next + slotsSoFar - slot > self->starts[grade + 1]);
    }
}

// ==== shared/Orders/Orbgrand/OrbgrandOrder.cs ========================================================================

// ORBGRAND (Duffy, An and Medard, 2022) sorts the positions from the weakest, and takes the magnitudes to rise in a
// straight line with their rank. A pattern is then as unlikely as the sum of its ranks is large, so the patterns go by
// that sum: 1; 2; 3, 1+2; 4, 1+3; 5, 1+4, 2+3; and so on. Equal sums go by weight, then in lexicographic order.
//
// In a strong signal the line does not start at zero: even the weakest bit is fairly sure. The one-line form,
// orbgrand1, fits that intercept to each frame and adds it to every rank, which makes patterns of many flips dearer.

static inline void OrbgrandOrder_Allocate(OrbgrandOrder *self, Arena *arena, int tier) {
    (void)arena;
    self->hasSolver = tier == Tier_Fastest;
}

// Returns the number of positions. The search lists them itself, so as to sort no more than it needs.
static int OrbgrandOrder_List(OrbgrandOrder *self, Reliability *reliability, bool fitsLine) {
    int count = reliability->count;
    self->flipCost = 1;
    if (fitsLine && count >= OrbgrandOrder_FewestFitted) {
        int weakest = Reliability_Weakest(reliability, 0) >> SoftKey_PositionBits;
        self->flipCost = OrbgrandOrder_FlipCostOf(count, weakest,
                                                  Reliability_MagnitudeOfRank(reliability, (count + 1) >> 1));
    }

    return count;
}

// A filter may refuse most of what is solved for, so with one the patterns are guessed.
static SearchEnd OrbgrandOrder_Search(OrbgrandOrder *self, Problem *problem, Reliability *reliability) {
    return RankSumSearch_Run(problem, reliability, self->flipCost);
}

// Guessing takes a step for each pattern, and at worst each is a crowded run.
static void OrbgrandOrder_Bound(const OrbgrandOrder *self, WorstCase *worst) {
    (void)self;
    uint64_t patterns = WorstCase_MostPatterns(worst);
    WorstCase_Add(worst, patterns, 1 + RankSumSearch_CrowdedRunSteps);
    WorstCase_AddVetoes(worst, patterns, WorstCase_MostFlips(worst));
}

// What the weakest position costs in the one-line form, from its magnitude and the median one. It is 1 more than
// the intercept of the line through them, which is in units of the slope and from 0 to the count.
static int OrbgrandOrder_FlipCostOf(int count, int weakest, int median) {
    int rise = median - weakest;
    if (rise == 0) {
        return weakest == 0 ? 1 : count + 1;
    }

    int cost = (2 * weakest * ((count - 1) >> 1) + rise) / (2 * rise);
    return cost < 1 ? 1 : cost > count ? count + 1 : cost;
}

// ==== shared/Orders/Orbgrand/RankSumSearch.cs ========================================================================

// The patterns of one cost and one weight are the ways to write a sum as that many different list indices. For the sum
// 7 and three flips they are 0+1+6, 0+2+5, 0+3+4 and 1+2+4. All but the last two flips are chosen like the digits of a
// counter. The last two share what is left of the sum, so they are tried together, moving towards each other.

// Guesses ORBGRAND's patterns one by one.

// Flipping list index i costs i plus `flipCost`.
static SearchEnd RankSumSearch_Run(Problem *problem, Reliability *reliability, int flipCost) {
    int count = reliability->count;
    int maxWeight = problem->maxWeight < count ? problem->maxWeight : count;
    int wrongParity = Problem_WeightParity(problem) ^ 1;
    PositionList_Reset(&problem->list, count);
    problem->meter.queries = 1;

    // Every pattern with fewer flips than the lightest has been tried.
    for (int cost = flipCost, lightest = 1; lightest <= maxWeight && cost <= problem->costLimit; cost++) {
        // No pattern of this cost reaches past this index, so nothing more is sorted yet.
        int reach = cost - flipCost;
        if (reach < count && ComputedList_IsSet(&problem->computed)) {
            ComputedList_Gather(&problem->computed, reach + 1);
        } else if (reach < count) {
            int position = Reliability_Weakest(reliability, reach) & SoftKey_PositionMask;
            problem->list.positions[reach] = (uint16_t)position;
            problem->list.columns[reach] = ColumnSource_Column(&problem->source, position);
        }

        int sum = cost - lightest * flipCost;
        int weight = lightest;
        lightest += sum == RankSumSearch_GreatestSum(lightest, count) ? 1 : 0;
        for (; weight <= maxWeight && sum >= RankSumSearch_LeastSum(weight); weight++, sum -= flipCost) {
            if (Meter_BudgetIsSpent(&problem->meter)) {
                return SearchEnd_NotFound;
            }

            SearchEnd end = weight == 1
                            ? RankSumSearch_TrySingle(problem, sum)
                            : RankSumSearch_TrySum(problem, weight, sum, (weight & 1) == wrongParity);
            if (end != SearchEnd_NotFound) {
                problem->find.cost = cost;
                return end;
            }
        }
    }

    return SearchEnd_NotFound;
}

static inline int RankSumSearch_LeastSum(int weight) {
    return (weight * (weight - 1)) >> 1;
}

static inline int RankSumSearch_GreatestSum(int weight, int count) {
    return weight * (count - 1) - RankSumSearch_LeastSum(weight);
}

static SearchEnd RankSumSearch_TrySingle(Problem *problem, int index) {
    if (index >= problem->list.room) {
        SearchEnd end = ComputedList_Complete(&problem->computed, 1, index, index);
        problem->meter.queries += end == SearchEnd_NotFound ? 1u : 0u;
        return end;
    }

    if (!Meter_Spend(&problem->meter, 1)) {
        return SearchEnd_Capped;
    }

    problem->trial[0] = (uint16_t)index;
    SearchEnd verdict = problem->list.columns[index] == problem->syndrome
                        ? Problem_Offer(problem, 1)
                        : SearchEnd_NotFound;
    problem->meter.queries += verdict == SearchEnd_Capped ? 0u : 1u;
    return verdict;
}

// All patterns of one weight whose indices have one sum. Those that parity rules out are only counted.
static SearchEnd RankSumSearch_TrySum(Problem *problem, int weight, int sum, bool onlyCount) {
    Indices trial = problem->trial;
    Words columns = problem->list.columns;
    int count = problem->list.count;

    // The columns of later entries are not at hand, and those of patterns that are only counted are not needed.
    int room = onlyCount ? 0 : problem->list.room;
    uint64_t rest = problem->syndrome;
    int runSteps = sum >= count ? RankSumSearch_CrowdedRunSteps : 0;
    int slot = 0;
    int next = 0;
    while (true) {
        // Each slot takes the least index that leaves a sum the later slots can reach.
        for (; ; slot++, next++) {
            if (sum >= count) {
                int least = sum - RankSumSearch_GreatestSum(weight - slot - 1, count);
                next = next > least ? next : least;
            }

            if (slot == weight - 2) {
                break;
            }

            trial[slot] = (uint16_t)next;
            sum -= next;
            if (next < room) {
                rest ^= columns[next];
            }
        }

        int pairs = ((sum + 1) >> 1) - next;
        SearchEnd end = !Meter_Spend(&problem->meter, runSteps + (onlyCount ? 1 : pairs)) ? SearchEnd_Capped
                        : onlyCount ? SearchEnd_NotFound
                        : sum - next < room ? RankSumSearch_TryPairs(problem, weight, next, sum, rest)
                        : ComputedList_Complete(&problem->computed, weight, next, sum);
        if (end != SearchEnd_NotFound) {
            return end;
        }

        problem->meter.queries += (uint32_t)pairs;
        do {
            if (slot == 0 || Meter_BudgetIsSpent(&problem->meter)) {
                return SearchEnd_NotFound;
            }

            next = trial[--slot];
            if (next < room) {
                rest ^= columns[next];
            }

            sum += next++;
        } while ((weight - slot) * (2 * next + weight - slot - 1) > 2 * sum);
    }
}

static SearchEnd RankSumSearch_TryPairs(Problem *problem, int weight, int from, int sum, uint64_t rest) {
    for (int first = from; 2 * (first = RankSumSearch_FindPair(problem->list.columns, first, sum, rest)) < sum;
         first++) {
        problem->trial[weight - 2] = (uint16_t)first;
        problem->trial[weight - 1] = (uint16_t)(sum - first);
        SearchEnd verdict = Problem_Offer(problem, weight);
        if (verdict != SearchEnd_NotFound) {
            problem->meter.queries += verdict == SearchEnd_Found ? (uint32_t)(first - from + 1) : 0;
            return verdict;
        }
    }

    return SearchEnd_NotFound;
}

// The lower index of the next pair whose columns make the rest, or else half the sum or more.
static int RankSumSearch_FindPair(Words columns, int first, int sum, uint64_t rest) {
    for (int second = sum - first; first < second && (columns[first] ^ columns[second]) != rest; second--) {
        first++;
    }

    return first;
}

// ==== shared/Orders/Sgrand/LeastSumSolver.cs =========================================================================

// Branch and bound on an eliminated list, after Ma's guessing codeword decoding (2024). The columns are taken weakest
// first. One that is not a sum of earlier ones becomes a pivot, and the others are free. A set of free columns fixes
// the pivots that must go with it, so only those sets are guessed, and each guess is a codeword. Three bounds keep the
// guesses few and cheap.
//
// - Each new column brings the solutions in which it is the strongest flip. Once it alone costs more than the best so
//   far, the rest of the frame is neither sorted nor eliminated. In a good signal that is before any column is free.
// - A set of free columns grows only while it costs no more than the best.
// - Any k pivots cost at least as much as the weakest k, so a count of bits rules out nearly every guess.

// The find's sum, or else the reach that was given.
static int LeastSumSolver_BestSum(const LeastSumSolver *self) {
    return self->bound >> LeastSumSolver_WeightBits;
}

// The steps of a run whose reach fits the budget, so that each guess is one of its patterns.
static void LeastSumSolver_Bound(WorstCase *worst, int checks) {
    int flips = WorstCase_MostFlips(worst);
    uint64_t guesses = WorstCase_MostPatterns(worst);
    WorstCase_Add(worst, (uint32_t)worst->length, 1 + checks);
    WorstCase_Add(worst, guesses, 4 + (checks >> 2) + (checks >> 1) + LeastSumSolver_WritingSteps(flips, checks));
    WorstCase_AddVetoes(worst, guesses, flips);
}

// Borrows the buffers of the orders by weight. The scratch has room for 64 values.
static inline void LeastSumSolver_Borrow(LeastSumSolver *self, Elimination *idle, Halves scratch) {
    self->pivotIndices = idle->pivots;
    self->chosen = idle->free;
    self->placeOfRow = scratch;
}

// Looks no further than a sum. It lists the positions as far as it has looked.
static SearchEnd LeastSumSolver_Run(LeastSumSolver *self, Problem *problem, Reliability *reliability, int reach) {
    self->magnitudes = PositionList_LendPositions(&problem->list);
    self->columns = PositionList_LendColumns(&problem->list);
    self->last = reliability->count - 1;
    self->nullity = 0;
    self->rank = 0;
    self->bound = reach * (1 << LeastSumSolver_WeightBits) + LeastSumSolver_WeightMask;
    PositionList_Reset(&problem->list, reliability->count);
    problem->find.weight = 0;
    bool within = LeastSumSolver_Solve(self, problem, reliability);
    for (int index = 0; index < self->newest; index++) {
        aliased_uint16_t *target = &problem->list.positions[index];
        *target = (uint16_t)(Reliability_Weakest(reliability, index) & SoftKey_PositionMask);
    }

    return !within ? SearchEnd_Capped : problem->find.weight == 0 ? SearchEnd_NotFound : SearchEnd_Found;
}

static inline int LeastSumSolver_CostOf(int magnitude) {
    return SHL(magnitude, LeastSumSolver_WeightBits) + 1;
}

static inline uint64_t LeastSumSolver_Exchanged(uint64_t word, uint64_t pivot, uint64_t change) {
    return word ^ (change & (0 - (uint64_t)((word & pivot) != 0 ? 1u : 0u)));
}

static int LeastSumSolver_WritingSteps(int weight, int rank) {
    return 1 + ((weight * (weight + rank)) >> 2);
}

// False if the work cap ends it, as in all that follows.
static bool LeastSumSolver_Solve(LeastSumSolver *self, Problem *problem, Reliability *reliability) {
    uint64_t solution = problem->syndrome;
    uint64_t pivotRows = 0;
    for (self->newest = 0; self->newest <= self->last; self->newest++) {
        int key = Reliability_Weakest(reliability, self->newest);
        int magnitude = key >> SoftKey_PositionBits;
        int cost = LeastSumSolver_CostOf(magnitude);
        if (cost > self->bound) {
            break;
        }

        if (!Meter_Spend(&problem->meter, 1 + self->rank)) {
            return false;
        }

        uint64_t column = LeastSumSolver_Reduced(self,
                                                 ColumnSource_Column(&problem->source, key & SoftKey_PositionMask),
                                                 pivotRows);
        uint64_t pivots = solution ^ column;
        if ((pivots & ~pivotRows) == 0
            && ((LeastSumSolver_MayFit(self, pivots, cost)
                 && !LeastSumSolver_Consider(self, problem, reliability, pivots, cost))
                || (LeastSumSolver_HasRoom(self, problem, cost, 0, 1)
                    && !LeastSumSolver_Walk(self, problem, reliability, pivots, cost)))) {
            return false;
        }

        uint64_t newRows = column & ~pivotRows;
        if (newRows == 0) {
            self->columns[self->nullity] = column;
            self->magnitudes[self->nullity++] = (uint16_t)magnitude;
        } else {
            uint64_t pivot = newRows & (0 - newRows);
            pivotRows |= pivot;
            solution = LeastSumSolver_Exchanged(solution, pivot, column ^ pivot);
            LeastSumSolver_AddPivot(self, pivot, column ^ pivot, magnitude);
        }
    }

    return true;
}

static inline uint64_t LeastSumSolver_Reduced(const LeastSumSolver *self, uint64_t column, uint64_t pivotRows) {
    Words changes = self->columns;
    for (uint64_t rows = column & pivotRows; rows != 0; rows &= rows - 1) {
        column ^= changes[LeastSumSolver_PlaceOfLowest(self, rows)];
    }

    return column;
}

// The earlier changes are brought up to date, so that those of a column can be added in any order.
static inline void LeastSumSolver_AddPivot(LeastSumSolver *self, uint64_t pivot, uint64_t change, int magnitude) {
    Words changes = self->columns;
    int place = self->last;
    for (int end = place - self->rank; place > end; place--) {
        changes[place] = LeastSumSolver_Exchanged(changes[place], pivot, change);
    }

    changes[place] = change;
    self->magnitudes[place] = (uint16_t)magnitude;
    self->placeOfRow[CKernels_LowestBit_ulong(pivot)] = (uint32_t)place;
    self->pivotIndices[self->rank++] = (uint16_t)self->newest;
}

// Depth first through the sets of free columns that fit beside the newest, which costs so much and needs these
// pivots. Each stop tries every way to add one more, so the walk only goes where there is room for two.
static bool LeastSumSolver_Walk(LeastSumSolver *self, Problem *problem, Reliability *reliability, uint64_t pivots,
                                int cost) {
    int depth = 0;
    int next = 0;
    while (LeastSumSolver_TryOneMore(self, problem, reliability, pivots, cost, next)) {
        while (!LeastSumSolver_HasRoom(self, problem, cost, next, 2)) {
            if (depth == 0) {
                return true;
            }

            next = self->chosen[--depth];
            cost -= LeastSumSolver_CostOf(self->magnitudes[next]);
            pivots ^= self->columns[next++];
        }

        cost += LeastSumSolver_CostOf(self->magnitudes[next]);
        pivots ^= self->columns[next];
        self->chosen[depth++] = (uint16_t)next++;
    }

    return false;
}

// The dearer half of the pivots cost no less each than the middle one of as many of the weakest.
static inline bool LeastSumSolver_MayFit(const LeastSumSolver *self, uint64_t pivots, int cost) {
    int half = PortableKernels_PopCount_ulong(pivots) >> 1;
    return half == 0 || cost + half * LeastSumSolver_CostOf(self->magnitudes[self->last - half]) <= self->bound;
}

// Whether one or two more free columns fit, from this one on.
static inline bool LeastSumSolver_HasRoom(const LeastSumSolver *self, Problem *problem, int cost, int next, int more) {
    return next + more <= self->nullity && (cost & LeastSumSolver_WeightMask) + more <= problem->maxWeight
           && cost + LeastSumSolver_CostOf(self->magnitudes[next])
              + (more == 1 ? 0 : LeastSumSolver_CostOf(self->magnitudes[next + 1]))
              <= self->bound;
}

static bool LeastSumSolver_TryOneMore(LeastSumSolver *self, Problem *problem, Reliability *reliability, uint64_t pivots,
                                      int cost, int next) {
    Words columns = self->columns;
    Indices magnitudes = self->magnitudes;
    int nullity = self->nullity;
    int mostPivots = 0;
    int left = self->bound - cost - LeastSumSolver_CostOf(magnitudes[next]);
    while (mostPivots < self->rank && (left -= LeastSumSolver_CostOf(magnitudes[self->last - mostPivots])) >= 0) {
        mostPivots++;
    }

    // A scan is paid for when it stops, so one may pass the cap, but by no more than the bits of the frame.
    for (int steps = 2 + (mostPivots >> 2); ; steps = 1) {
        int greatest = (self->bound - cost - 1) >> LeastSumSolver_WeightBits;
        int first = next;
        while (next < nullity && magnitudes[next] <= greatest
               && PortableKernels_PopCount_ulong(pivots ^ columns[next]) > mostPivots) {
            next++;
        }

        bool within = Meter_Spend(&problem->meter, steps + next - first);
        if (!within || next == nullity || magnitudes[next] > greatest) {
            return within;
        }

        self->chosen[(cost & LeastSumSolver_WeightMask) - 1] = (uint16_t)next;
        if (!LeastSumSolver_Consider(self, problem, reliability, pivots ^ columns[next],
                                     cost + LeastSumSolver_CostOf(magnitudes[next]))) {
            return false;
        }

        next++;
    }
}

// Adds its pivots to the guess at hand, and offers that if it comes before the find.
static bool LeastSumSolver_Consider(LeastSumSolver *self, Problem *problem, Reliability *reliability, uint64_t pivots,
                                    int cost) {
    int chosen = (cost & LeastSumSolver_WeightMask) - 1;
    int weight = 1 + chosen + PortableKernels_PopCount_ulong(pivots);
    if (!Meter_Spend(&problem->meter, 1 + ((weight - 1 - chosen) >> 1))) {
        return false;
    }

    if (weight > problem->maxWeight) {
        return true;
    }

    for (uint64_t rows = pivots; rows != 0 && cost <= self->bound; rows &= rows - 1) {
        cost += LeastSumSolver_CostOf(self->magnitudes[LeastSumSolver_PlaceOfLowest(self, rows)]);
    }

    if (cost > self->bound) {
        return true;
    }

    if (!Meter_Spend(&problem->meter, LeastSumSolver_WritingSteps(weight, self->rank))) {
        return false;
    }

    LeastSumSolver_Write(self, problem->trial, chosen, pivots);
    if (cost == self->bound && Patterns_Compare(problem->trial, problem->find.pattern, weight) > 0) {
        return true;
    }

    SearchEnd verdict = problem->veto.isActive
                        ? LeastSumSolver_OfferToVeto(self, problem, reliability, weight)
                        : Problem_Offer(problem, weight);
    self->bound = verdict == SearchEnd_Found ? cost : self->bound;
    return verdict != SearchEnd_Capped;
}

static void LeastSumSolver_Write(const LeastSumSolver *self, Indices pattern, int chosen, uint64_t pivots) {
    int weight = 0;
    for (; weight < chosen; weight++) {
        pattern[weight] = (uint16_t)LeastSumSolver_IndexAt(self, self->chosen[weight]);
    }

    for (; pivots != 0; pivots &= pivots - 1) {
        Patterns_Insert(pattern, weight++, self->pivotIndices[self->last - LeastSumSolver_PlaceOfLowest(self, pivots)]);
    }

    pattern[weight] = (uint16_t)self->newest;
}

// The veto needs the trial's positions, where the magnitudes now are.
static SearchEnd LeastSumSolver_OfferToVeto(const LeastSumSolver *self, Problem *problem, Reliability *reliability,
                                            int weight) {
    for (int slot = 0; slot < weight; slot++) {
        int index = problem->trial[slot];
        aliased_uint16_t *target = &problem->list.positions[index];
        *target = (uint16_t)(Reliability_Weakest(reliability, index) & SoftKey_PositionMask);
    }

    SearchEnd verdict = Problem_Offer(problem, weight);
    for (int slot = 0; slot < weight; slot++) {
        int place = problem->trial[slot];
        if (place < self->nullity || place > self->last - self->rank) {
            self->magnitudes[place] = (uint16_t)(Reliability_Weakest(reliability, LeastSumSolver_IndexAt(self, place))
                                                 >> SoftKey_PositionBits);
        }
    }

    return verdict;
}

// The list index of the column at a place in the buffers.
static int LeastSumSolver_IndexAt(const LeastSumSolver *self, int place) {
    if (place >= self->nullity) {
        return self->pivotIndices[self->last - place];
    }

    for (int pivot = 0; pivot < self->rank && self->pivotIndices[pivot] <= place; pivot++) {
        place++;
    }

    return place;
}

static inline int LeastSumSolver_PlaceOfLowest(const LeastSumSolver *self, uint64_t rows) {
    return (int)(self->placeOfRow[CKernels_LowestBit_ulong(rows)] & SoftKey_PositionMask);
}

// ==== shared/Orders/Sgrand/SgrandOrder.cs ============================================================================

// SGRAND (Solomon, Duffy and Medard, 2020) takes the patterns by the sum of their flips' magnitudes. Where a magnitude
// is in proportion to its log-likelihood ratio, the first codeword is then the likeliest of all. Equal sums go by
// weight, then in lexicographic order on the list, which is weakest first.
//
// The paper guesses the patterns one by one from a heap that grows with each. Here the answer is solved for, and its
// query number is counted afterwards. That count is never too low, so a budget bounds false repairs as in any order.

// The order sgrand. It has no buffers of its own.

// The scratch has room for 64 values.
static SearchEnd SgrandOrder_Search(Problem *problem, Reliability *reliability, LeastSumSolver *solver,
                                    Halves scratch) {
    Meter *meter = &problem->meter;
    int reach = problem->costLimit < LeastSumSolver_GreatestSum ? problem->costLimit : LeastSumSolver_GreatestSum;
    meter->queries = 1;

    // Working out how far the budget reaches takes longer than most searches, so the first try goes without.
    uint64_t steps = meter->stepsLeft;
    uint64_t allowed = meter->budget == Counting_Saturated
                       ? steps
                       : Counting_Min(steps, SgrandOrder_Patience(meter->budget));
    Meter_Start(meter, allowed);
    SearchEnd end = LeastSumSolver_Run(solver, problem, reliability, reach);
    bool ranOutOfPatience = end == SearchEnd_Capped && allowed < steps;
    Meter_Start(meter, steps - allowed + (ranOutOfPatience ? 0 : meter->stepsLeft));
    if (ranOutOfPatience) {
        reach = LeastSumSolver_BestSum(solver);
        end = SumCensus_Restrict(problem, reliability, scratch, &reach)
              ? LeastSumSolver_Run(solver, problem, reliability, reach)
              : SearchEnd_Capped;
    }

    // The search for a tie needs no number.
    if (end != SearchEnd_Found || problem->costLimit != Problem_NoCostLimit) {
        return end;
    }

    problem->find.cost = LeastSumSolver_BestSum(solver);
    uint64_t queries = SumCensus_Count(problem, reliability, scratch, LeastSumSolver_BestSum(solver));
    meter->queries = queries == SumCensus_Capped ? 1 : queries;
    return queries == SumCensus_Capped ? SearchEnd_Capped : SearchEnd_Found;
}

static void SgrandOrder_Bound(WorstCase *worst, int checks) {
    WorstCase_Add(worst, SgrandOrder_Patience(worst->budget), 1);
    SumCensus_Bound(worst);
    LeastSumSolver_Bound(worst, checks);
}

static uint64_t SgrandOrder_Patience(uint64_t budget) {
    return SgrandOrder_LeastPatience + Counting_Min(budget >> 2, SgrandOrder_MostExtraPatience);
}

// ==== shared/Orders/Sgrand/SumCensus.cs ==============================================================================

// A pattern's query number is at most the number of patterns whose magnitudes sum to no more than its own. They can be
// counted without a visit, position by position: those in which a new position is the strongest flip are as many as the
// earlier ones that leave room for it. With the magnitudes 1, 2 and 4 and a sum of 5, that is 1 + 1 + 2 + 2 = 6.
//
// The table of counts has 64 entries, so a greater sum is halved until it fits, and the magnitudes with it. They are
// rounded down, which lets a few more patterns in and never leaves one out. The count never falls as the sum rises.

// Counts the patterns within a sum of magnitudes, and never too few.

static void SumCensus_Bound(WorstCase *worst) {
    WorstCase_Add(worst, SumCensus_MostCounts,
                  worst->length
                  * (SumCensus_PositionSteps + SumCensus_BinomialSteps + SumCensus_Levels / SumCensus_LevelsInAStep));
}

// Lowers a sum until its count fits the budget, or to -1. False if the work cap ends it.
static bool SumCensus_Restrict(Problem *problem, Reliability *reliability, Halves table, int *sum) {
    int fits = -1;
    for (int tried = *sum; fits < *sum; tried = (fits + *sum + 1) >> 1) {
        uint64_t count = SumCensus_Count(problem, reliability, table, tried);
        if (count == SumCensus_Capped) {
            return false;
        }

        // Sums that differ only in the bits that are dropped have the same count.
        int dropped = SHL(1, SumCensus_Halvings(tried)) - 1;
        if (count <= problem->meter.budget) {
            fits = tried | dropped;
        } else {
            *sum = (tried & ~dropped) - 1;
        }
    }

    return true;
}

// It may stop early at any count above the budget.
static uint64_t SumCensus_Count(Problem *problem, Reliability *reliability, Halves table, int sum) {
    int halvings = SumCensus_Halvings(sum);
    int top = sum >> (halvings & 31);
    int shift = halvings + SoftKey_PositionBits;
    bool anyWeight = problem->maxWeight == Patterns_MaxFlips;
    int steps = anyWeight ? SumCensus_PositionSteps : SumCensus_PositionSteps + SumCensus_BinomialSteps;
    uint64_t enough = anyWeight ? problem->meter.budget : Counting_Saturated;
    uint64_t count = 1;
    int rank = 0;
    int next = reliability->count == 0 ? SumCensus_Levels : Reliability_Weakest(reliability, 0) >> (shift & 31);
    while (next <= top && count <= enough) {
        int cost = next;
        next = ++rank == reliability->count ? SumCensus_Levels : Reliability_Weakest(reliability, rank) >> (shift & 31);

        // Later positions cost no less than the next, so no entry above the room that it leaves is read again.
        int room = top - next;
        if (!Meter_Spend(&problem->meter,
                         room < (rank == 1 ? 0 : cost) ? steps : steps + room / SumCensus_LevelsInAStep)) {
            return SumCensus_Capped;
        }

        count = rank == 1 ? 2 : Counting_Add(count, SumCensus_Unpack(table[top - cost]));
        if (rank == 1) {
            SumCensus_Start(table, cost, room);
        } else if (room >= cost) {
            SumCensus_Add(table, cost, room, count < SumCensus_Large);
        }
    }

    return anyWeight ? count : Counting_Min(count, Counting_UpToWeight(rank, problem->maxWeight, 1));
}

// An entry is the number of patterns so far that cost so much or less.
static inline void SumCensus_Start(Halves table, int cost, int room) {
    for (int level = room; level >= 0; level--) {
        table[level] = (uint32_t)(2 + ((level - cost) >> 31));
    }
}

static void SumCensus_Add(Halves table, int cost, int room, bool staysSmall) {
    int from = room - cost;
    if (staysSmall) {
        for (; from >= 0; from--, room--) {
            table[room] += table[from];
        }
    }

    for (; from >= 0; from--, room--) {
        table[room] = SumCensus_AddLarge(table[room], table[from]);
    }
}

static int SumCensus_Halvings(int sum) {
    int halvings = 0;
    while ((sum >> (halvings & 31)) >= SumCensus_Levels) {
        halvings++;
    }

    return halvings;
}

static uint64_t SumCensus_Unpack(uint32_t entry) {
    return entry < SumCensus_Large ? entry
           : entry >= SumCensus_Huge ? Counting_Saturated
           : (uint64_t)(entry & (SumCensus_Large - 1)) << ((int)(entry >> SumCensus_MantissaBits) & 63);
}

// Rounds up.
static uint32_t SumCensus_AddLarge(uint32_t greater, uint32_t lesser) {
    if (greater >= SumCensus_Huge) {
        return greater;
    }

    int gap = (int)((greater >> SumCensus_MantissaBits) - (lesser >> SumCensus_MantissaBits));
    uint32_t mantissa = (greater & (SumCensus_Large - 1)) + 1
                        + (gap < SumCensus_MantissaBits ? ((lesser & (SumCensus_Large - 1)) - 1) >> (gap & 31) : 0);
    return (greater & ~(SumCensus_Large - 1))
           + (mantissa < SumCensus_Large ? mantissa : SumCensus_Large + ((mantissa + 1) >> 1));
}

// ==== shared/Orders/Srgrand/DirectLookup.cs ==========================================================================

// One wrong bit makes the syndrome equal to that bit's column, and two make it the sum of a pair. Both can be read from
// the indexes before any position is listed, and most damaged frames end there. The query number follows from how many
// masked positions lie before: the third masked position, for example, is query 4, after the empty pattern and two
// single flips.

// Repairs one or two flips of a hard or masked frame, where there is an index, no pin and no veto. Like the syndrome,
// these two lookups are part of every frame's fixed work and count for no steps.

// Returns the bits that it flipped in the frame, within the problem's budget and weight. After none, the problem's
// least weight says what is left to try.
static inline int DirectLookup_Repair(Problem *problem, Reception *reception, Bytes frame) {
    int match = ColumnSource_NoMatch;
    while ((match = ColumnSource_NextMatch(&problem->source, problem->syndrome, match)) != ColumnSource_NoMatch) {
        int position = ColumnSource_PositionOf(&problem->source, match);
        if (DirectLookup_IsListed(reception, position)) {
            return DirectLookup_Flip(&problem->meter, 2 + DirectLookup_ListedBefore(reception, position), frame,
                                     position)
                   ? 1
                   : 0;
        }
    }

    problem->leastWeight = 2;
    return problem->source.hasPairIndex && problem->maxWeight != 1
           ? DirectLookup_RepairPair(problem, reception, frame)
           : 0;
}

// The pairs come backwards through the query order, so the last that is listed is the answer.
static int DirectLookup_RepairPair(Problem *problem, Reception *reception, Bytes frame) {
    int first = -1;
    int second = 0;
    int match = ColumnSource_NoMatch;
    while ((match = ColumnSource_NextPair(&problem->source, problem->syndrome, match)) != ColumnSource_NoMatch) {
        int lower = ColumnSource_LowerOf(&problem->source, match);
        int higher = ColumnSource_HigherOf(&problem->source, match);
        if (DirectLookup_IsListed(reception, lower) && DirectLookup_IsListed(reception, higher)) {
            first = lower;
            second = higher;
        }
    }

    if (first < 0) {
        problem->leastWeight = 3;
        return 0;
    }

    // The single flips come before, and the pairs that start earlier.
    int count = DirectLookup_ListedBefore(reception, reception->length);
    int low = DirectLookup_ListedBefore(reception, first);
    int queries = 1 + count + ((low * (2 * count - low - 1)) >> 1) + DirectLookup_ListedBefore(reception, second) - low;
    if (!DirectLookup_Flip(&problem->meter, queries, frame, first)) {
        return 0;
    }

    Bits_Flip(frame, second);
    return 2;
}

static bool DirectLookup_Flip(Meter *meter, int queries, Bytes frame, int position) {
    if ((uint32_t)queries > meter->budget) {
        return false;
    }

    meter->queries = (uint32_t)queries;
    Bits_Flip(frame, position);
    return true;
}

static bool DirectLookup_IsListed(Reception *reception, int position) {
    return position >= 0 && Reception_IsMasked(reception, position);
}

static int DirectLookup_ListedBefore(Reception *reception, int position) {
    return reception->evidence == Evidence_None
           ? position
           : PortableKernels_CountSetBits(reception->mask, (reception->length + 7) >> 3, position);
}

// ==== shared/Orders/Srgrand/LeanSearch.Pointers.cs ===================================================================

// A decoder whose tables are in flash should need little RAM, and the largest buffer left is the copy of the listed
// columns. Only elimination needs that copy, and it is of no use on a list far longer than the code has checks, which
// has too many solutions to walk. So a short list is searched as usual, and a long one by guessing, with each column
// read from flash and the last flip looked up.
//
// Where the tables hold the first pair for each sum, the last two flips are looked up. If that pair is not in the list,
// a later one with the same sum may be, so the weight is then searched again in the slower way.

// Adds the guessing of a short list's triples as a stage, and that of a long list as a case.
static void LeanSearch_Bound(WorstCase *worst, int checks) {
    int count = worst->largestMask;
    WorstCase_Add(worst, (uint32_t)count, Meter_LookupSteps);
    WorstCase_EndStage(worst);

    // Each lookup covers a pattern at least, and each weight may be searched twice.
    uint64_t lookups = Counting_Min(worst->budget, Counting_UpToWeight(count, worst->maxWeight - 1, 1));
    WorstCase_Add(worst, lookups, 2 * Meter_LookupSteps + worst->matchSteps);
    WorstCase_Add(worst, (uint32_t)count + 1, checks + Meter_LookupSteps);
    WorstCase_AddVetoes(worst, WorstCase_MostPatterns(worst), WorstCase_MostFlips(worst));
    WorstCase_Add(worst, 1, Counting_NumberingSteps(WorstCase_MostFlips(worst), count));
    WorstCase_EndCase(worst);
}

// Searches the listed frame.
static SearchEnd LeanSearch_Run(LeanSearch *self, Problem *problem, SrgrandOrder *order, Evidence evidence) {
    uint16_t trial[Patterns_MaxFlips];
    uint16_t pivots[ColumnSource_MaxChecks];
    uint16_t free[Elimination_MaxFree];
    problem->trial = trial;

    // The first pair is the answer only in a list by position, and where it cannot be refused.
    self->usesPairs =
        self->firstPatterns.kind == ConstantTables_PairPatterns && evidence != Evidence_Soft && !problem->veto.isActive;
    bool isLong = problem->list.count > self->room;
    if (isLong || (self->usesPairs && problem->list.count > problem->source.checks)) {
        SearchEnd end = LeanSearch_GuessByWeight(self, problem, isLong);
        if (isLong || end != SearchEnd_NotFound) {
            return end;
        }
    }

    // The room for the columns has other uses between searches.
    PositionList_LendColumns(&problem->list);
    Elimination elimination;
    memset(&elimination, 0, sizeof(Elimination));
    elimination.pivots = pivots;
    elimination.free = free;
    return SrgrandOrder_Search(order, problem, &elimination);
}

// A short list comes here if elimination would leave it solutions to walk, and only for three flips with pairs.
static SearchEnd LeanSearch_GuessByWeight(LeanSearch *self, Problem *problem, bool isLong) {
    Meter *meter = &problem->meter;
    int count = problem->list.count;
    int heaviest = isLong || problem->maxWeight < 3 ? problem->maxWeight : 3;
    int wrongParity = Problem_WeightParity(problem) ^ 1;
    uint64_t level = 1;
    meter->queries = 1;
    for (int weight = 1; weight <= heaviest && weight <= count && !Meter_BudgetIsSpent(meter); weight++) {
        SearchEnd verdict;
        if (weight == LeanSearch_TestedWeight && (verdict = LeanSearch_TestSpan(problem), verdict != SearchEnd_Found)) {
            return verdict;
        }

        level = Counting_NextChoose(level, count, weight);
        if ((weight & 1) != wrongParity && weight >= problem->leastWeight) {
            uint64_t patterns = meter->budget == Counting_Saturated ? level : meter->budget - meter->queries;
            bool byPairs = self->usesPairs && weight > 2;
            SearchEnd end = byPairs ? LeanSearch_Guess(self, problem, weight, 3, patterns) : SearchEnd_NotFound;
            if (!byPairs || !self->usesPairs) {
                if (!isLong) {
                    return SearchEnd_NotFound;
                }

                end = LeanSearch_Guess(self, problem, weight, 1, patterns);
            }

            if (end != SearchEnd_NotFound) {
                return end == SearchEnd_Found ? LeanSearch_Number(problem, weight) : end;
            }

            problem->leastWeight = weight + 1;
        }

        meter->queries = Counting_Add(meter->queries, level);
    }

    return SearchEnd_NotFound;
}

// Found if some listed columns sum to the syndrome, which is so if it adds nothing to a basis of them.
static SearchEnd LeanSearch_TestSpan(Problem *problem) {
    Words basis = PositionList_LendColumns(&problem->list);
    int count = problem->list.count;
    int checks = problem->source.checks;
    uint64_t column = 0;
    for (int index = 0, rank = 0; index <= count; index++) {
        if (rank == checks) {
            return SearchEnd_Found;
        }

        if (!Meter_Spend(&problem->meter, rank + 1)) {
            return SearchEnd_Capped;
        }

        column = index < count
                 ? ColumnSource_Column(&problem->source, problem->list.positions[index])
                 : problem->syndrome;
        for (int row = 0; row < rank; row++) {
            column = Counting_Min(column, column ^ basis[row]);
        }

        basis[rank] = column;
        rank += column != 0 ? 1 : 0;
    }

    return column == 0 ? SearchEnd_Found : SearchEnd_NotFound;
}

static SearchEnd LeanSearch_Number(Problem *problem, int weight) {
    if (!Meter_Spend(&problem->meter, Counting_NumberingSteps(weight, problem->list.count))) {
        return SearchEnd_Capped;
    }

    problem->meter.queries = Counting_QueryNumber(problem->find.pattern, weight, problem->list.count);
    return SearchEnd_Found;
}

// Guesses all but the last flip or the last three, in order, until so many patterns are covered.
static SearchEnd LeanSearch_Guess(LeanSearch *self, Problem *problem, int weight, int completed, uint64_t patterns) {
    Indices trial = problem->trial;
    Indices positions = problem->list.positions;
    int count = problem->list.count;
    uint64_t rest = problem->syndrome;
    for (int depth = 0, next = 0; ;) {
        for (; depth < weight - completed; depth++, next++) {
            trial[depth] = (uint16_t)next;
            rest ^= ColumnSource_Column(&problem->source, positions[next]);
        }

        uint32_t covered = (uint32_t)(count - next);
        if (!Meter_Spend(&problem->meter, Meter_LookupSteps * (completed == 3 ? count - next - 2 : 1))) {
            return SearchEnd_Capped;
        }

        if (completed == 3) {
            int index = FirstPatterns_FindTriple(&self->firstPatterns, &problem->source, positions, next, count - 2,
                                                 (uint32_t)rest);
            if (index < count - 2) {
                return LeanSearch_OfferTriple(self, problem, weight, index, (uint32_t)rest);
            }

            covered = covered * (covered - 1) * (covered - 2) / 6;
        } else {
            SearchEnd end;
            if (ColumnSource_MayMatch(&problem->source, rest)
                && (end = Completion_LookUpLast(problem, weight, next, rest), end != SearchEnd_NotFound)) {
                return end;
            }
        }

        do {
            if (depth == 0 || covered >= patterns) {
                return SearchEnd_NotFound;
            }

            next = trial[--depth];
            rest ^= ColumnSource_Column(&problem->source, positions[next++]);
        } while (next > count - weight + depth);

        patterns -= covered;
    }
}

// A listed pair lies after the guessed flips, or an earlier guess or a lighter one would have met the pattern.
static SearchEnd LeanSearch_OfferTriple(LeanSearch *self, Problem *problem, int weight, int index, uint32_t rest) {
    uint32_t sum = rest ^ (uint32_t)ColumnSource_Column(&problem->source, problem->list.positions[index]);
    int lower = FirstPatterns_LowerOfPair(&self->firstPatterns, sum);
    int higher = FirstPatterns_HigherOfPair(&problem->source, sum, lower);
    PositionList_Map(&problem->list);
    int first = PositionList_IndexOf(&problem->list, ColumnSource_PositionOf(&problem->source, lower));
    int second = PositionList_IndexOf(&problem->list, ColumnSource_PositionOf(&problem->source, higher));
    self->usesPairs = (first | second) >= 0;
    problem->trial[weight - 3] = (uint16_t)index;
    problem->trial[weight - 2] = (uint16_t)first;
    problem->trial[weight - 1] = (uint16_t)second;
    return self->usesPairs ? Problem_Offer(problem, weight) : SearchEnd_NotFound;
}

// ==== shared/Orders/Srgrand/PatternLookup.Pointers.cs ================================================================

// A table of first patterns knows nothing of masks. But a mask only removes patterns, and keeps the order of the rest.
// So if the first pattern of all lies within the mask, it is the mask's first too. If it does not, a search must go on,
// but need not try anything lighter.

// What DirectLookup does, and on the same terms, from FirstPatterns: any number of flips
// where every pattern is kept, and otherwise one or two.

// Returns the bits that it flipped in the frame, within the limits, and gives the pattern's number. After none,
// the problem's least weight says what is left to try.
static inline int PatternLookup_Repair(Problem *problem, Reception *reception, FirstPatterns *patterns, Bytes frame) {
    Indices positions = problem->find.pattern;
    int weight = patterns->kind == ConstantTables_EveryPattern
                 ? PatternLookup_Follow(problem, patterns, positions)
                 : PatternLookup_FindOneOrTwo(problem, patterns, positions);
    if (weight == 0 || weight > problem->maxWeight) {
        return 0;
    }

    problem->meter.queries = reception->evidence == Evidence_None
                             ? PatternLookup_Number(positions, weight, reception->length)
                             : PatternLookup_NumberInMask(reception, positions, weight);
    if (problem->meter.queries == 0 || problem->meter.queries > problem->meter.budget) {
        return 0;
    }

    for (int slot = 0; slot < weight; slot++) {
        Bits_Flip(frame, positions[slot]);
    }

    return weight;
}

// Both of these write the first pattern and return its weight, or 0 if they have none within a short frame.
static inline int PatternLookup_Follow(Problem *problem, FirstPatterns *patterns, Indices positions) {
    int weight = 0;
    for (uint32_t rest = (uint32_t)problem->syndrome; rest != 0; weight++) {
        int match = FirstPatterns_FirstFlip(patterns, rest);
        int position = ColumnSource_PositionOf(&problem->source, match);
        if (position < 0) {
            return 0;
        }

        positions[weight] = (uint16_t)position;
        rest ^= (uint32_t)ColumnSource_ColumnOf(&problem->source, match);
    }

    problem->leastWeight = weight;
    return weight;
}

static inline int PatternLookup_FindOneOrTwo(Problem *problem, FirstPatterns *patterns, Indices positions) {
    int weight = 1;
    int lower = ColumnSource_NextMatch(&problem->source, problem->syndrome, ColumnSource_NoMatch);
    if (lower == ColumnSource_NoMatch) {
        lower = FirstPatterns_LowerOfPair(patterns, (uint32_t)problem->syndrome);
        int higher = FirstPatterns_HigherOfPair(&problem->source, (uint32_t)problem->syndrome, lower);
        if (higher == ColumnSource_NoMatch) {
            problem->leastWeight = 3;
            return 0;
        }

        positions[1] = (uint16_t)ColumnSource_PositionOf(&problem->source, higher);
        problem->leastWeight = weight = 2;
    }

    positions[0] = (uint16_t)ColumnSource_PositionOf(&problem->source, lower);
    return ColumnSource_PositionOf(&problem->source, lower) < 0 ? 0 : weight;
}

// Zero if the mask lacks one of the positions.
static NOINLINE uint64_t PatternLookup_NumberInMask(Reception *reception, Indices positions, int weight) {
    uint16_t indices[ConstantTables_MostChecksForEveryPattern];
    int byteCount = Bits_BytesFor(reception->length);
    for (int slot = 0; slot < weight; slot++) {
        if (!Bits_IsSet(reception->mask, positions[slot])) {
            return 0;
        }

        indices[slot] = (uint16_t)PortableKernels_CountSetBits(reception->mask, byteCount, positions[slot]);
    }

    return weight == 1
           ? 2u + indices[0]
           : PatternLookup_Number(indices, weight,
                                  PortableKernels_CountSetBits(reception->mask, byteCount, reception->length));
}

static inline uint64_t PatternLookup_Number(Indices pattern, int weight, int count) {
    return weight == 1 ? (uint64_t)(2u + pattern[0])
           : weight == 2 ? (uint64_t)PatternLookup_NumberOfTwo((uint32_t)count, pattern[0], pattern[1])
           : weight == 3 ? (uint64_t)PatternLookup_NumberOfThree((uint32_t)count, pattern[0], pattern[1], pattern[2])
           : Counting_QueryNumber(pattern, weight, count);
}

// Counting.QueryNumber, written out for a few flips on up to 256 places.
static inline uint32_t PatternLookup_NumberOfTwo(uint32_t count, uint32_t first, uint32_t second) {
    return 2 + second + (((first + 1) * (2 * count - first - 2)) >> 1);
}

static inline uint32_t PatternLookup_NumberOfThree(uint32_t count, uint32_t first, uint32_t second, uint32_t third) {
    uint32_t later = count - 1 - first;
    return PatternLookup_NumberOfTwo(count, second, third)
           + (count * (count - 1) * (count - 2) - later * (later - 1) * (later - 2)) / 6;
}

// ==== shared/Orders/Srgrand/ShortList.cs =============================================================================

// Most masks have fewer than 32 positions, and most codes at most 32 checks. A column then fits one 32-bit word, and so
// does a whole pattern, with list index i as bit count - 1 - i. Each column carries the pattern that it is the sum of.
// A column that cancels to zero leaves a pattern that changes nothing, and a syndrome that does leaves a solution.
// Of two patterns of one weight the greater word comes first, so the best solution is found by comparing words.

// What ShortList_Run may spend, on top of the search that it may then leave the frame to.
static int ShortList_MostSteps(int count, int checks) {
    return count > ShortList_MaxCount || checks > 32
           ? 0
           : Elimination_Steps(count, checks) + SHL(1, count < ShortList_LargestWalk ? count : ShortList_LargestWalk);
}

static inline void ShortList_Allocate(ShortList *self, Arena *arena, int tier) {
    ShortRanks_Allocate(&self->ranks, arena, tier);
    self->scratch = Arena_TakeHalves(arena, CKernels_ReduceScratch);
}

// False if this list is not for it, or has too many solutions to walk.
static bool ShortList_Run(const ShortList *self, Problem *problem, SearchEnd *end) {
    *end = SearchEnd_Capped;
    int steps;
    if (!ShortList_Suits(problem, &steps)) {
        return false;
    }

    return !ShortList_Pay(problem, steps)
           || ShortList_Walk(self, problem,
                             ColumnSource_Reduce(&problem->source, problem->list.positions, problem->list.count,
                                                 (uint32_t)problem->syndrome, self->scratch),
                             end);
}

static inline bool ShortList_Suits(Problem *problem, int *steps) {
    int count = problem->list.count;
    int checks = problem->source.checks;
    *steps = Elimination_Steps(count, checks);
    return count <= ShortList_MaxCount && checks <= 32 && count <= checks + ShortList_LargestWalk
           && problem->meter.budget >= (uint32_t)*steps && !problem->veto.isActive;
}

static inline bool ShortList_Pay(Problem *problem, int steps) {
    problem->meter.queries = 1;
    return Meter_Spend(&problem->meter, steps);
}

// Follows the reduction that left its result in the scratch. The end stays as it is if the cap forbids the walk.
static inline bool ShortList_Walk(const ShortList *self, Problem *problem, int nullity, SearchEnd *end) {
    if (nullity < 0) {
        *end = SearchEnd_NotFound;
    } else if (nullity <= ShortList_LargestWalk && Meter_Spend(&problem->meter, SHL(1, nullity))) {
        uint32_t solution = self->scratch[PortableKernels_PatternsAt + problem->list.count];
        *end = ShortList_Take(self, problem, PortableKernels_Lightest(self->scratch, nullity, solution));
    }

    return nullity <= ShortList_LargestWalk;
}

static SearchEnd ShortList_Take(const ShortList *self, Problem *problem, uint32_t pattern) {
    int weight = PortableKernels_PopCount_uint(pattern);
    if (weight > problem->maxWeight) {
        return SearchEnd_NotFound;
    }

    problem->find.weight = weight;
    problem->find.cost = weight;
    problem->meter.queries = ShortRanks_Unpack(&self->ranks, pattern, weight, problem->list.count,
                                               problem->find.pattern);
    return SearchEnd_Found;
}

// ==== shared/Orders/Srgrand/ShortRanks.cs ============================================================================

// A pattern's query number is that of the last pattern of its weight, less the patterns that come after it. If its
// s-th flip from the end has a places after it, then C(a, s) patterns agree with it up to there and come later. On a
// short list all of these counts fit a small table, which large processors keep.

static inline void ShortRanks_Allocate(ShortRanks *self, Arena *arena, int tier) {
    (void)self;
    (void)arena;
    (void)tier;
    return;
}

// Writes a pattern's bits out as list indices, and returns its query number.
static inline uint64_t ShortRanks_Unpack(const ShortRanks *self, uint32_t pattern, int weight, int count,
                                         Indices indices) {
    (void)self;

    for (int slot = weight - 1; slot >= 0; slot--, pattern &= pattern - 1) {
        indices[slot] = (uint16_t)(count - 1 - CKernels_LowestBit_uint(pattern));
    }

    return PREFERS_SPEED() && weight <= ShortRanks_HeaviestInWord
           ? ShortRanks_NumberInWord(indices, weight, count)
           : Counting_QueryNumber(indices, weight, count);
}

// Each binomial is scaled by weight!, so that one division serves them all.
static inline uint32_t ShortRanks_NumberInWord(Indices indices, int weight, int count) {
    int scaled = 1;
    int level = 1;
    int scale = 1;
    for (int size = 1; size <= weight; size++) {
        int after = count - 1 - indices[weight - size];
        int later = after;
        for (int factor = after - size + 1; factor != after; factor++) {
            later *= factor;
        }

        level *= count - size + 1;
        scale *= size;
        scaled = scaled * size + level - later;
    }

    return (uint32_t)scaled / (uint32_t)scale;
}

// ==== shared/Orders/Srgrand/SrgrandOrder.cs ==========================================================================

// SRGRAND (Duffy, Medard and An, 2022) assumes that only masked bits are wrong, each as likely as the next. Fewer flips
// are then likelier than more, so patterns go by weight, and within a weight in lexicographic order. For a mask of
// three positions the queries are: none, 0, 1, 2, 01, 02, 12, 012. GRAND is the same order with every position listed.

// Lists the mask without its pins: by position, or from soft values weakest first.
static void SrgrandOrder_List(PositionList *list, Reception *reception, bool ignoreMask) {
    if (reception->evidence == Evidence_None || ignoreMask) {
        PositionList_ListEveryPosition(list, reception->length);
    } else if (reception->evidence == Evidence_Soft && !reception->maskOnly) {
        Reception_ListWeakest(reception, list, Reception_SoftMaskSize(reception));
    } else {
        if (reception->evidence == Evidence_Soft) {
            Reception_MakeMask(reception);
        }

        PositionList_Reset(list, CKernels_ListSetBits(reception->mask, reception->length, list->positions));
    }

    if (reception->pins.active) {
        PositionList_DropPinned(list, &reception->pins);
    }
}

// A longer list does not always cost more, so every size is tried.
static void SrgrandOrder_Bound(Problem *problem, WorstCase *worst) {
    for (int count = worst->largestMask; count > 0; count--) {
        WorstCase_Add(worst, 1, ShortList_MostSteps(count, problem->source.checks));
        WeightSearch_Bound(problem, worst, count);
        WorstCase_EndCase(worst);
    }
}

static inline void SrgrandOrder_Allocate(SrgrandOrder *self, Arena *arena, int tier) {
    ShortList_Allocate(&self->shortList, arena, tier);
}

static inline SearchEnd SrgrandOrder_Search(const SrgrandOrder *self, Problem *problem, Elimination *elimination) {
    SearchEnd end;
    return ShortList_Run(&self->shortList, problem, &end) ? end : WeightSearch_Run(problem, elimination, self->forced);
}

// ==== shared/Orders/Srgrand/WeightSearch.cs ==========================================================================

// There are two ways to find the lightest solution. Guessing tries weight 1, then 2, and so on: it is quick for a few
// flips, and hopeless for many. Elimination costs the same for any number of flips, but then all its solutions must be
// walked, and each position beyond the code's checks doubles them. So before each weight the search adds up what
// guessing will have cost, and solves once that is the cheaper. Neither choice loses more than a factor of two.

// Searches a list of any length by weight, choosing between guessing and solving.

static SearchEnd WeightSearch_Run(Problem *problem, Elimination *elimination, Strategy forced) {
    SearchEnd end = WeightSearch_Find(problem, elimination, forced);
    if (end != SearchEnd_Found) {
        return end;
    }

    int weight = problem->find.weight;
    if (!Meter_Spend(&problem->meter, Counting_NumberingSteps(weight, problem->list.count))) {
        return SearchEnd_Capped;
    }

    problem->find.cost = weight;
    problem->meter.queries = Counting_QueryNumber(problem->find.pattern, weight, problem->list.count);
    return end;
}

// The most steps for a list of so many positions: guessing every weight that the budget reaches; or some of them,
// two eliminations, and a walk that is no longer than the guessing and one more elimination.
static void WeightSearch_Bound(Problem *problem, WorstCase *worst, int count) {
    int heaviest = worst->maxWeight < count ? worst->maxWeight : count;
    int solving = Elimination_Steps(count, problem->source.checks);
    WorstCase_Add(worst, 1, 3 * solving + count + Counting_NumberingSteps(heaviest, count));
    WorstCase_AddVetoes(worst, (uint32_t)solving, heaviest);
    uint64_t queries = 1;
    uint64_t lighter = 0;
    uint64_t level = 1;
    for (int weight = 1; weight <= heaviest && queries < worst->budget; weight++) {
        uint64_t lighterStill = lighter;
        lighter = level;
        level = Counting_NextChoose(lighter, count, weight);
        uint64_t patterns = Counting_Min(level, worst->budget - queries);
        Strategy ignored;
        uint64_t guessing = WeightSearch_GuessingSteps(problem, patterns, level, lighter, lighterStill, &ignored);
        WorstCase_Add(worst, guessing, 2);
        WorstCase_Add(worst, guessing / Meter_LookupSteps, worst->matchSteps);
        WorstCase_AddVetoes(worst, guessing, heaviest);

        // The last lookup may cover every pair that is left.
        WorstCase_AddVetoes(worst, Counting_Add(patterns, (uint32_t)(count * count)), weight);
        queries = Counting_Add(queries, level);
    }

    // A budget that never runs out lets the guessing go on past what can be counted.
    if ((queries & worst->budget) == Counting_Saturated) {
        WorstCase_Add(worst, Counting_Saturated, 1);
    }
}

static SearchEnd WeightSearch_Find(Problem *problem, Elimination *elimination, Strategy forced) {
    Meter *meter = &problem->meter;
    int count = problem->list.count;
    int maxWeight = problem->maxWeight < problem->costLimit ? problem->maxWeight : problem->costLimit;
    int wrongParity = Problem_WeightParity(problem) ^ 1;
    uint64_t solving = (uint32_t)Elimination_Steps(count, problem->source.checks);
    bool solveEarly = count <= problem->source.checks + WeightSearch_SmallNullity && meter->budget >= solving;
    bool mustSolve = false;
    bool maySolve = true;

    // Zero until the list has been solved. One that does not fit its buffers cannot be.
    uint64_t walk = PositionList_Overflows(&problem->list) ? Counting_Saturated : 0;
    uint64_t guessing = 0;
    uint64_t lighter = 0;
    uint64_t level = 1;
    meter->queries = 1;
    for (int weight = 1; weight <= maxWeight && weight <= count && !Meter_BudgetIsSpent(meter); weight++) {
        uint64_t lighterStill = lighter;
        lighter = level;
        level = Counting_NextChoose(lighter, count, weight);
        if ((weight & 1) != wrongParity && weight >= problem->leastWeight) {
            uint64_t patterns = meter->budget == Counting_Saturated
                                ? level
                                : Counting_Min(level, meter->budget - meter->queries);
            Strategy strategy;
            uint64_t steps = WeightSearch_GuessingSteps(problem, patterns, level, lighter, lighterStill, &strategy);
            guessing = Counting_Add(guessing, steps);
            if (maySolve && walk == 0 && (guessing >= solving || (solveEarly && weight > 1) || mustSolve)) {
                SearchEnd solved = Elimination_SolveList(elimination, problem);
                if (solved != SearchEnd_Found) {
                    return solved;
                }

                walk = SolutionWalk_Steps(elimination->nullity);
            }

            if (walk != 0 && walk != Counting_Saturated
                && (walk <= Counting_Add(guessing, solving) || (mustSolve && walk <= WeightSearch_LargestForcedWalk))) {
                // Guessing since the elimination has put the original columns back.
                return problem->list.gathered && Elimination_SolveList(elimination, problem) == SearchEnd_Capped
                       ? SearchEnd_Capped
                       : SolutionWalk_Run(problem, elimination, maxWeight);
            }

            strategy = maySolve ? strategy : WeightSearch_Available(problem, forced, weight);
            SearchEnd end = Guessing_Run(problem, weight, patterns, strategy);
            if (end != SearchEnd_NotFound) {
                return end;
            }
        }

        meter->queries = Counting_Add(meter->queries, level);
    }

    return SearchEnd_NotFound;
}

// The most steps that guessing one weight takes, and the strategy that achieves it. The counts are of the patterns
// to cover, of all patterns of this weight, and of all that are one and two flips lighter.
static uint64_t WeightSearch_GuessingSteps(Problem *problem, uint64_t patterns, uint64_t level, uint64_t lighter,
                                           uint64_t lighterStill, Strategy *strategy) {
    // The early patterns of a weight have more completions each, so half of them take at most half of the lookups.
    for (; (level >> 1) > patterns && level != Counting_Saturated; level >>= 1) {
        lighter -= lighter >> 1;
        lighterStill -= lighterStill >> 1;
    }

    uint64_t steps = patterns;
    *strategy = Strategy_Scan;
    if (problem->source.hasIndex && lighter < steps / Meter_LookupSteps) {
        steps = lighter * Meter_LookupSteps;
        *strategy = Strategy_LookUpLast;
    }

    if (problem->source.hasPairIndex && lighterStill != 0 && lighterStill < steps / Meter_LookupSteps) {
        steps = lighterStill * Meter_LookupSteps;
        *strategy = Strategy_LookUpLastTwo;
    }

    return steps;
}

static Strategy WeightSearch_Available(Problem *problem, Strategy wanted, int weight) {
    return wanted == Strategy_LookUpLastTwo && problem->source.hasPairIndex && weight > 1 ? wanted
           : wanted != Strategy_Scan && problem->source.hasIndex ? Strategy_LookUpLast
           : Strategy_Scan;
}

// ==== shared/Orders/Symbols/SymbolListing.cs =========================================================================

// Writes the positions of all the bits of each masked symbol, and returns their number.

// By position, the symbols that have a masked bit that is not pinned.
static int SymbolListing_Masked(Indices positions, Reception *reception, int symbolBits, bool ignoreMask) {
    int count = 0;
    for (int first = 0; first < reception->length; first += symbolBits) {
        bool masked = false;
        for (int position = first; position < first + symbolBits; position++) {
            masked |=
                !Pins_Holds(&reception->pins, position) && (ignoreMask || Reception_IsMasked(reception, position));
        }

        count = masked ? SymbolListing_Append(positions, count, first, symbolBits) : count;
    }

    return count;
}

// Weakest first, where a symbol is as weak as its weakest bit: so many, and any others below the threshold. The
// frame's mask becomes the bit that brought each symbol in.
static int SymbolListing_Weakest(Indices positions, Reception *reception, int symbolBits, int wanted) {
    int count = 0;
    Reception_ClearMask(reception);
    for (int rank = 0; rank < reception->reliability.count; rank++) {
        int key = Reliability_Weakest(&reception->reliability, rank);
        if (wanted <= 0 && (key >> SoftKey_PositionBits) >= reception->maskThreshold) {
            break;
        }

        int first = (key & SoftKey_PositionMask) / symbolBits * symbolBits;
        bool listed = false;
        for (int position = first; position < first + symbolBits; position++) {
            listed |= Bits_IsSet(reception->mask, position);
        }

        if (!listed) {
            Bits_Flip(reception->mask, key & SoftKey_PositionMask);
            count = SymbolListing_Append(positions, count, first, symbolBits);
            wanted--;
        }
    }

    return count;
}

static int SymbolListing_Append(Indices positions, int count, int first, int symbolBits) {
    for (int bit = 0; bit < symbolBits; bit++) {
        positions[count++] = (uint16_t)(first + bit);
    }

    return count;
}

// ==== shared/Orders/Symbols/SymbolOrder.cs ===========================================================================

// In a code such as Reed-Solomon, errors come by the symbol: a wrong symbol of m bits may have any of 2^m - 1 wrong
// values, all as likely. Patterns go by the number of wrong symbols, then by which they are in lexicographic order,
// then by their error values read as one number, first symbol highest. Only the set of symbols is guessed. Its values
// are solved for, so two wrong bytes take one elimination in place of 65,025 queries.

static inline void SymbolOrder_Allocate(SymbolOrder *self, Arena *arena) {
    self->subset = Arena_TakeIndices(arena, Patterns_MaxFlips / 2);
}

// Lists all the bits of each masked symbol, and returns the number of symbols.
static int SymbolOrder_List(const SymbolOrder *self, PositionList *list, Reception *reception, bool ignoreMask) {
    bool bySoftValues = !ignoreMask && reception->evidence == Evidence_Soft;
    int count = bySoftValues ? SymbolListing_Weakest(list->positions, reception, self->symbolBits, self->maskSize) : 0;
    if (!bySoftValues || reception->maskOnly) {
        count = SymbolListing_Masked(list->positions, reception, self->symbolBits, ignoreMask);
    }

    PositionList_Reset(list, count);
    return count / self->symbolBits;
}

static SearchEnd SymbolOrder_Search(const SymbolOrder *self, Problem *problem, Elimination *elimination, Pins *pins) {
    int symbols = problem->list.count / self->symbolBits;
    uint64_t values = 1;
    problem->meter.queries = 1;
    for (int weight = 1; weight <= symbols && weight <= problem->maxWeight && weight <= problem->costLimit; weight++) {
        values *= (uint32_t)(SHL(1, self->symbolBits) - 1);
        problem->find.cost = weight;
        for (int slot = 0, next = 0; slot >= 0;) {
            for (; slot < weight; slot++) {
                self->subset[slot] = (uint16_t)next++;
            }

            if (Meter_BudgetIsSpent(&problem->meter)) {
                return SearchEnd_NotFound;
            }

            SearchEnd end = SymbolOrder_TrySubset(self, problem, elimination, pins, weight);
            if (end != SearchEnd_NotFound) {
                return end;
            }

            problem->meter.queries = Counting_Add(problem->meter.queries, values);
            do {
                slot--;
            } while (slot >= 0 && self->subset[slot] == symbols - weight + slot);
            next = slot < 0 ? 0 : self->subset[slot] + 1;
        }
    }

    return SearchEnd_NotFound;
}

// A set of w symbols takes an elimination and up to 2^(w*m) solutions, and is (2^m - 1)^w queries.
static void SymbolOrder_Bound(const SymbolOrder *self, WorstCase *worst, int checks) {
    int symbols = worst->length / self->symbolBits;
    int heaviest = Patterns_MaxFlips / self->symbolBits < symbols ? Patterns_MaxFlips / self->symbolBits : symbols;
    uint64_t values = 1;
    for (int weight = 1; weight <= worst->maxWeight && weight <= heaviest && values < worst->budget; weight++) {
        int bitCount = weight * self->symbolBits;
        values *= (uint32_t)(SHL(1, self->symbolBits) - 1);
        uint64_t subsets = Counting_Min(Counting_Choose(symbols, weight), Counting_Add(worst->budget / values, 1));
        uint64_t solutions = Counting_Multiply(subsets, Counting_Add(Bits_LowOnes(bitCount), 1));
        WorstCase_Add(worst, subsets, Elimination_Steps(bitCount, checks));
        WorstCase_Add(worst, solutions, bitCount);
        WorstCase_AddVetoes(worst, solutions, bitCount);
    }
}

// The columns are the bits of the error values' number, highest first. Each free column then outranks the pivots
// that it is a sum of, so counting through the free bits meets the solutions in ascending order.
static SearchEnd SymbolOrder_TrySubset(const SymbolOrder *self, Problem *problem, Elimination *elimination, Pins *pins,
                                       int weight) {
    int bitCount = weight * self->symbolBits;
    if (!Meter_Spend(&problem->meter, Elimination_Steps(bitCount, problem->source.checks))) {
        return SearchEnd_Capped;
    }

    Words columns = PositionList_LendColumns(&problem->list);
    for (int slot = 0, column = 0; slot < weight; slot++) {
        for (int index = self->subset[slot] * self->symbolBits, end = index + self->symbolBits; index < end; index++) {
            columns[column++] = ColumnSource_Column(&problem->source, problem->list.positions[index]);
        }
    }

    if (!Elimination_Solve(elimination, columns, bitCount, problem->syndrome)) {
        return SearchEnd_NotFound;
    }

    int last = bitCount - 1;
    for (int free = 0; free < elimination->nullity; free++) {
        uint64_t itself = 1ull << ((last - elimination->free[free]) & 63);
        columns[last - free] = SymbolOrder_AsErrors(elimination, columns[last - free], last) | itself;
    }

    uint64_t errors = SymbolOrder_AsErrors(elimination, elimination->solution, last);
    for (uint64_t choice = 0; Meter_Spend(&problem->meter, bitCount); choice++) {
        uint64_t a = problem->meter.queries;
        bool allWrong;
        uint64_t number = Counting_Add(a, SymbolOrder_NumberInSubset(self, errors, weight, &allWrong));
        if (number > problem->meter.budget) {
            return SearchEnd_NotFound;
        }

        SearchEnd verdict = allWrong ? SymbolOrder_Offer(self, problem, pins, weight, errors) : SearchEnd_NotFound;
        if (verdict != SearchEnd_NotFound || choice == Bits_LowOnes(elimination->nullity)) {
            problem->meter.queries = verdict == SearchEnd_Found ? number : problem->meter.queries;
            return verdict;
        }

        for (int changed = CKernels_LowestBit_ulong(choice + 1); changed >= 0; changed--) {
            errors ^= columns[last - changed];
        }
    }

    return SearchEnd_Capped;
}

// Turns pivot rows into bits of the error values' number, whose highest bit is column 0.
static uint64_t SymbolOrder_AsErrors(Elimination *elimination, uint64_t pivotRows, int lastColumn) {
    uint64_t errors = 0;
    for (; pivotRows != 0; pivotRows &= pivotRows - 1) {
        errors |= 1ull << ((lastColumn - elimination->pivots[CKernels_LowestBit_ulong(pivotRows)]) & 63);
    }

    return errors;
}

// The number, from 1, of the first pattern of this subset whose errors are these or greater.
static uint64_t SymbolOrder_NumberInSubset(const SymbolOrder *self, uint64_t errors, int weight, bool *allWrong) {
    uint32_t wrongValues = (uint32_t)(SHL(1, self->symbolBits) - 1);
    uint64_t earlier = 0;
    *allWrong = true;
    for (int slot = weight - 1; slot >= 0; slot--) {
        uint32_t value = (uint32_t)(errors >> ((slot * self->symbolBits) & 63)) & wrongValues;
        *allWrong &= value != 0;
        earlier = earlier * wrongValues + (*allWrong ? value - 1 : 0);
    }

    return earlier + 1;
}

static SearchEnd SymbolOrder_Offer(const SymbolOrder *self, Problem *problem, Pins *pins, int weight, uint64_t errors) {
    int flips = 0;
    uint64_t bit = 1ull << ((weight * self->symbolBits - 1) & 63);
    for (int slot = 0; slot < weight; slot++) {
        for (int index = self->subset[slot] * self->symbolBits, end = index + self->symbolBits; index < end;
             index++, bit >>= 1) {
            if ((errors & bit) == 0) {
                continue;
            }

            if (Pins_Holds(pins, problem->list.positions[index])) {
                return SearchEnd_NotFound;
            }

            problem->trial[flips++] = (uint16_t)index;
        }
    }

    return Problem_Offer(problem, flips);
}

// ==== shared/Orders/OrderSwitch.Pointers.cs ==========================================================================

static SearchEnd OrderSwitch_SearchByLeastSum(OrderSwitch *self, Problem *problem, Reliability *reliability) {
    LeastSumSolver solver;
    memset(&solver, 0, sizeof(LeastSumSolver));
    return OrderSwitch_SearchByLeastSum_refLeastSumSolver(self, problem, reliability, &solver);
}

// ==== shared/Orders/OrderSwitch.cs ===================================================================================

// The bits that count as one flip in the present frame. The other orders work on a symbol's bits.
static int OrderSwitch_SymbolBits(const OrderSwitch *self) {
    return self->inUse == Order_Srgrand ? self->symbols.symbolBits : 1;
}

static inline void OrderSwitch_Allocate(OrderSwitch *self, Arena *arena, int maxLength, int tier) {
    Elimination_Allocate(&self->elimination, arena);
    SrgrandOrder_Allocate(&self->srgrand, arena, tier);
    SymbolOrder_Allocate(&self->symbols, arena);
    GradedOrder_Allocate(&self->graded, arena);
    BurstOrder_Allocate(&self->burst, arena, maxLength);
    OrbgrandOrder_Allocate(&self->orbgrand, arena, tier);
}

// Lists a frame, and returns the size of its mask. An order that has nothing to rank the positions by comes down
// to the order by weight.
static int OrderSwitch_List(OrderSwitch *self, Problem *problem, Reception *reception) {
    self->inUse = self->chosen;
    if ((self->chosen == Order_Orbgrand || self->chosen == Order_Orbgrand1) && reception->evidence == Evidence_Soft) {
        return OrbgrandOrder_List(&self->orbgrand, &reception->reliability, self->chosen == Order_Orbgrand1);
    } else if (self->chosen == Order_Sgrand && reception->evidence == Evidence_Soft) {
        return reception->reliability.count;
    } else if (self->chosen == Order_Graded && reception->evidence != Evidence_None) {
        return GradedOrder_List(&self->graded, &problem->list, reception);
    } else if (self->chosen == Order_Burst) {
        return BurstOrder_List(&self->burst, &problem->list, reception);
    } else {
        self->inUse = Order_Srgrand;
        return self->symbols.symbolBits > 1
               ? SymbolOrder_List(&self->symbols, &problem->list, reception, self->chosen == Order_Grand)
               : OrderSwitch_ListByWeight(self, problem, reception);
    }
}

// Searches the frame that was last listed. It may be searched again, under other limits.
static SearchEnd OrderSwitch_Search(OrderSwitch *self, Problem *problem, Reception *reception) {
    return self->inUse == Order_Orbgrand || self->inUse == Order_Orbgrand1
               ? OrbgrandOrder_Search(&self->orbgrand, problem, &reception->reliability)
           : self->inUse == Order_Sgrand ? OrderSwitch_SearchByLeastSum(self, problem, &reception->reliability)
           : self->inUse == Order_Graded ? GradedOrder_Search(&self->graded, problem)
           : self->inUse == Order_Burst ? BurstOrder_Search(&self->burst, problem)
           : self->symbols.symbolBits > 1
                 ? SymbolOrder_Search(&self->symbols, problem, &self->elimination, &reception->pins)
           : OrderSwitch_SearchByWeight(self, problem);
}

// Adds one search as a stage. Any frame may have too little evidence for the chosen order.
static void OrderSwitch_Bound(const OrderSwitch *self, Problem *problem, WorstCase *worst) {
    switch (self->chosen) {
    case Order_Orbgrand:
    case Order_Orbgrand1:
        OrbgrandOrder_Bound(&self->orbgrand, worst);
        break;
    case Order_Sgrand:
        SgrandOrder_Bound(worst, problem->source.checks);
        break;
    case Order_Graded:
        GradedOrder_Bound(&self->graded, worst);
        break;
    case Order_Burst:
        BurstOrder_Bound(worst);
        break;
    }

    WorstCase_EndCase(worst);
    if (self->symbols.symbolBits > 1) {
        SymbolOrder_Bound(&self->symbols, worst, problem->source.checks);
    } else {
        SrgrandOrder_Bound(problem, worst);
    }

    WorstCase_EndStage(worst);
}

// What OrderSwitch_List does for the paper's order, in a form that links no other.
static inline int OrderSwitch_ListByWeight(const OrderSwitch *self, Problem *problem, Reception *reception) {
    SrgrandOrder_List(&problem->list, reception, self->chosen == Order_Grand);
    return problem->list.count;
}

// The same for OrderSwitch_Search.
static inline SearchEnd OrderSwitch_SearchByWeight(OrderSwitch *self, Problem *problem) {
    return SrgrandOrder_Search(&self->srgrand, problem, &self->elimination);
}

static SearchEnd OrderSwitch_SearchByLeastSum_refLeastSumSolver(OrderSwitch *self, Problem *problem,
                                                                Reliability *reliability, LeastSumSolver *solver) {
    LeastSumSolver_Borrow(solver, &self->elimination, self->srgrand.shortList.scratch);
    return SgrandOrder_Search(problem, reliability, solver, self->srgrand.shortList.scratch);
}

// ==== shared/Decoding/Batch.Pointers.cs ==============================================================================

static inline Bytes Batch_FrameAt(const Batch *self, int index, int size) {
    return (Bytes)ADDRESS_AT(self->frames, (size_t)(uint32_t)index * (uint32_t)size);
}

static inline Bytes Batch_MaskAt(const Batch *self, int index, int size) {
    return self->evidence == Evidence_Mask
           ? (Bytes)ADDRESS_AT(self->masks, (size_t)(uint32_t)index * (uint32_t)size)
           : NULL;
}

static inline Shorts Batch_SoftAt(const Batch *self, int index, int length) {
    return (Shorts)ADDRESS_AT(self->soft, (size_t)(uint32_t)index * (uint32_t)length);
}

static inline Outcome *Batch_OutcomeAt(const Batch *self, int index) {
    return self->keepsOutcomes ? (Outcome *)ADDRESS_AT(self->outcomes, (uint32_t)index) : self->outcomes;
}

// ==== shared/Decoding/CrcDecoder.Columns.cs ==========================================================================

// What the search by weight asks of a computed list. One that fits is given its columns, and is then like any other.
// Of a longer one only the guessed flips are kept, each in the entry of its slot, and the last flip is found from its
// column by a walk through the CRC.

// Only an elimination makes the search ask again, and it has overwritten the CRC's buffers too.
static void CrcDecoder_GatherByWeight_int(CrcDecoder *self, int count) {
    CrcColumns_PrepareColumns(&self->crc);
    CrcDecoder_GatherColumns(self, 0, count);
}

static SearchEnd CrcDecoder_CompleteByWeight_int(CrcDecoder *self, int weight, int moved) {
    Indices positions = self->positions;
    Words columns = self->problem.list.columns;
    uint64_t rest = self->problem.syndrome;
    int key = ListRule_Start;
    for (int slot = 0; slot < weight - 1; slot++) {
        // The flip that moved takes the entry after its own, and each later one the entry after that.
        if (slot <= moved) {
            key = ListRule_KeyOf(&self->rule, positions[slot]);
        }

        if (slot >= moved) {
            if (!Meter_Spend(&self->problem.meter, CrcDecoder_EntrySteps(self))) {
                return SearchEnd_Capped;
            }

            key = ListRule_After(&self->rule, key);
            positions[slot] = (uint16_t)(key & SoftReader_PositionMask);
            columns[slot] = CrcColumns_Column(&self->crc, positions[slot]);
        }

        rest ^= columns[slot];
    }

    key = CrcDecoder_FirstMatch(self, rest, key);
    if (key == CrcDecoder_CappedKey || key == ListRule_NoKey) {
        return key == CrcDecoder_CappedKey ? SearchEnd_Capped : SearchEnd_NotFound;
    }

    positions[weight - 1] = (uint16_t)(key & SoftReader_PositionMask);
    self->problem.trial[weight - 1] = (uint16_t)ListRule_IndexOf(&self->rule, key);
    return Problem_Offer(&self->problem, weight);
}

// Finding an entry of a long list may read all the soft values, and its column takes a walk through the frame.
static int CrcDecoder_EntrySteps(const CrcDecoder *self) {
    return Meter_LookupSteps + (self->rule.length >> (self->rule.evidence == Evidence_Soft ? 0 : 3));
}

// The least key above this one whose position has a column.
static int CrcDecoder_FirstMatch(CrcDecoder *self, uint64_t column, int above) {
    int first = ListRule_NoKey;
    int steps = Meter_LookupSteps + CrcColumns_Looks(&self->crc) + (self->rule.length >> 4);
    uint64_t trap = CrcColumns_Trap(&self->crc, column);
    for (int exponent = 0; Meter_Spend(&self->problem.meter, steps); steps = Completion_MatchSteps) {
        int position = CrcColumns_NextMatch(&self->crc, &trap, &exponent);
        if (position < 0) {
            return first;
        }

        int key = ListRule_KeyOf(&self->rule, position);
        first = key > above && key < first ? key : first;
    }

    return CrcDecoder_CappedKey;
}

// Takes the entries from the last position to the first, so that one walk serves them all.
static void CrcDecoder_GatherColumns(CrcDecoder *self, int from, int to) {
    Indices positions = self->positions;
    for (int left = to - 1, done = INT_MAX; left >= from; left--) {
        int next = left;
        for (int index = from, latest = -1; self->rule.weakestFirst && index < to; index++) {
            if (positions[index] > latest && positions[index] < done) {
                latest = positions[next = index];
            }
        }

        done = positions[next];
        aliased_uint64_t *target = &self->problem.list.columns[next];
        *target = CrcColumns_Column(&self->crc, done);
    }
}

// ==== shared/Decoding/CrcDecoder.Pointers.cs =========================================================================

// Tells the decoder its own address, at which it must stay.
static void CrcDecoder_Settle(CrcDecoder *self, CrcDecoder *address) {
    self->problem.computed.maker = address;
}

static void CrcDecoder_GatherByWeight_voids_int(void *maker, int count) {
    CrcDecoder_GatherByWeight_int((CrcDecoder *)maker, count);
}

static void CrcDecoder_GatherByRank_voids_int(void *maker, int count) {
    CrcDecoder_GatherByRank_int((CrcDecoder *)maker, count);
}

static SearchEnd CrcDecoder_CompleteByWeight_voids_int_int(void *maker, int weight, int first, int sum) {
    (void)sum;
    return CrcDecoder_CompleteByWeight_int((CrcDecoder *)maker, weight, first);
}

static SearchEnd CrcDecoder_CompleteByRank_voids_int(void *maker, int weight, int first, int sum) {
    return CrcDecoder_CompleteByRank_int((CrcDecoder *)maker, weight, first, sum);
}

static void CrcDecoder_LinkByWeight(CrcDecoder *self) {
    self->problem.computed.gatherer = CrcDecoder_GatherByWeight_voids_int;
    self->problem.computed.completer = CrcDecoder_CompleteByWeight_voids_int_int;
}

static void CrcDecoder_LinkByRank(CrcDecoder *self) {
    self->problem.computed.gatherer = CrcDecoder_GatherByRank_voids_int;
    self->problem.computed.completer = CrcDecoder_CompleteByRank_voids_int;
}

// ==== shared/Decoding/CrcDecoder.Soft.cs =============================================================================

// Soft values choose a mask, or are ranked for ORBGRAND. That order seldom looks past the weakest few positions, so
// they are stored a page at a time as it reaches them. For a pattern that ends beyond the stored ones, the last flip is
// found from its column, and the others from their ranks.

// After a failure the frame holds the hard decisions.
static void CrcDecoder_DecodeSoft(CrcDecoder *self, SoftInput soft, Bytes frame, int length, Outcome *outcome) {
    SoftReader_Begin(&self->rule.soft, soft, length, self->flags);
    SoftReader_Decide(&self->rule.soft, frame);
    if (!CrcDecoder_NeedsRepair(self, frame, length, outcome)) {
        return;
    }

    self->rule.evidence = self->order == Order_Grand ? Evidence_None : Evidence_Soft;
    if (self->order >= Order_Orbgrand) {
        CrcDecoder_RepairByRank(self, frame, length - ProtectedField_Count(&self->rule.field), outcome);
    } else {
        int count = self->order == Order_Grand
                    ? ListRule_List(&self->rule, self->positions, CrcDecoder_Room)
                    : CrcDecoder_ListWeakest(self);
        CrcDecoder_RepairByWeight(self, frame, count, outcome);
    }
}

static int CrcDecoder_ListWeakest(CrcDecoder *self) {
    int count = self->maskThreshold == 0
                ? 0
                : SoftReader_CountBelow(&self->rule.soft, self->maskThreshold, &self->rule.field);
    count = count > self->maskSize ? count : self->maskSize;
    count = count < self->rule.length - ProtectedField_Count(&self->rule.field)
            ? count
            : self->rule.length - ProtectedField_Count(&self->rule.field);
    self->rule.weakestFirst = (self->flags & Settings_MaskOnly) == 0;
    if (count > CrcDecoder_Room) {
        self->rule.strongest = SoftReader_KeyOfRank(&self->rule.soft, count - 1, &self->rule.field);
    } else if (count > 0) {
        Indices positions = self->positions;
        SoftReader_Select(&self->rule.soft, ListRule_Start, &self->rule.field, positions, self->problem.list.columns, 0,
                          count);
        for (int sorted = 1; !self->rule.weakestFirst && sorted < count; sorted++) {
            Patterns_Insert(positions, sorted, positions[sorted]);
        }
    }

    return count;
}

static void CrcDecoder_RepairByRank(CrcDecoder *self, Bytes frame, int count, Outcome *outcome) {
    CrcDecoder_LinkByRank(self);
    self->rule.weakestFirst = true;
    self->ranked.count = count;
    self->stored = 0;
    self->farIndex = 0;
    if (CrcDecoder_Begin(self, count, outcome)
        && CrcDecoder_Conclude(self, RankSumSearch_Run(&self->problem, &self->ranked, CrcDecoder_FlipCost(self)),
                               outcome)) {
        for (int slot = 0; slot < self->problem.find.weight; slot++) {
            Bits_Flip(frame, CrcDecoder_PositionAt(self, self->problem.find.pattern[slot]));
        }

        CrcDecoder_Deliver(self, frame, outcome);
    }
}

static int CrcDecoder_FlipCost(CrcDecoder *self) {
    int count = self->ranked.count;
    if (self->order != Order_Orbgrand1 || count < OrbgrandOrder_FewestFitted) {
        return 1;
    }

    CrcDecoder_GatherByRank_int(self, 1);
    int weakest = ListRule_KeyOf(&self->rule, self->positions[0]) >> SoftReader_PositionBits;
    return OrbgrandOrder_FlipCostOf(count, weakest,
                                    SoftReader_MagnitudeOfRank(&self->rule.soft, (count - 1) >> 1, &self->rule.field));
}

static void CrcDecoder_GatherByRank_int(CrcDecoder *self, int count) {
    if (count > self->stored && self->stored < CrcDecoder_Room) {
        Indices positions = self->positions;
        int end = self->stored + CrcDecoder_Page < self->ranked.count
                  ? self->stored + CrcDecoder_Page
                  : self->ranked.count;
        int above = self->stored == 0 ? ListRule_Start : ListRule_KeyOf(&self->rule, positions[self->stored - 1]);
        SoftReader_Select(&self->rule.soft, above, &self->rule.field, positions, self->problem.list.columns,
                          self->stored, end);
        CrcDecoder_GatherColumns(self, self->stored, end);
        self->stored = end;
    }
}

static SearchEnd CrcDecoder_CompleteByRank_int(CrcDecoder *self, int weight, int from, int sum) {
    Indices trial = self->problem.trial;
    uint64_t lead = self->problem.syndrome;
    for (int slot = 0; slot < weight - 2; slot++) {
        if (!CrcDecoder_AddColumn(self, trial[slot], &lead)) {
            return SearchEnd_Capped;
        }
    }

    // A single flip is a run of one, with nothing before it.
    int end = weight == 1 ? from + 1 : (sum + 1) >> 1;
    for (int first = from; first < end; first++) {
        uint64_t rest = lead;
        int last = weight == 1 ? sum : sum - first;
        SearchEnd verdict = weight == 1 || CrcDecoder_AddColumn(self, first, &rest)
                            ? CrcDecoder_Test(self, last, rest)
                            : SearchEnd_Capped;
        if (verdict == SearchEnd_Found) {
            trial[weight == 1 ? 0 : weight - 2] = (uint16_t)first;
            trial[weight - 1] = (uint16_t)last;
            self->problem.meter.queries += (uint32_t)(first - from + 1);
            return Problem_Offer(&self->problem, weight);
        }

        if (verdict == SearchEnd_Capped) {
            return verdict;
        }
    }

    return SearchEnd_NotFound;
}

// Whether an entry has a column. No earlier entry can have it, or a cheaper pattern would have ended the search.
static SearchEnd CrcDecoder_Test(CrcDecoder *self, int index, uint64_t column) {
    if (index < CrcDecoder_Room) {
        return self->problem.list.columns[index] == column ? SearchEnd_Found : SearchEnd_NotFound;
    }

    int key = CrcDecoder_FirstMatch(self, column, ListRule_Start);
    return key == ListRule_NoKey ? SearchEnd_NotFound
           : key == CrcDecoder_CappedKey || !Meter_Spend(&self->problem.meter, CrcDecoder_EntrySteps(self))
                 ? SearchEnd_Capped
           : ListRule_IndexOf(&self->rule, key) == index ? SearchEnd_Found
           : SearchEnd_NotFound;
}

// False if the work cap ends it.
static bool CrcDecoder_AddColumn(CrcDecoder *self, int index, uint64_t *sum) {
    if (index >= CrcDecoder_Room
        && !Meter_Spend(&self->problem.meter,
                        CrcDecoder_EntrySteps(self)
                        * (CrcDecoder_IsNext(self, index) ? 1 : SoftReader_MagnitudeBits + 2))) {
        return false;
    }

    uint64_t before = *sum;
    *sum = before
           ^ (index < CrcDecoder_Room
              ? self->problem.list.columns[index]
              : CrcColumns_Column(&self->crc, CrcDecoder_PositionAt(self, index)));
    return true;
}

static bool CrcDecoder_IsNext(const CrcDecoder *self, int index) {
    return index == CrcDecoder_Room || index == self->farIndex + 1;
}

static int CrcDecoder_PositionAt(CrcDecoder *self, int index) {
    if (index < CrcDecoder_Room) {
        return self->positions[index];
    }

    self->farKey = !CrcDecoder_IsNext(self, index)
                   ? SoftReader_KeyOfRank(&self->rule.soft, index, &self->rule.field)
                   : ListRule_After(&self->rule,
                                    index == CrcDecoder_Room
                                    ? ListRule_KeyOf(&self->rule, self->positions[CrcDecoder_Room - 1])
                                    : self->farKey);
    self->farIndex = index;
    return self->farKey & SoftReader_PositionMask;
}

// ==== shared/Decoding/CrcDecoder.cs ==================================================================================

// The decoder for a CRC with no table and no workspace. It poses the same problem to the same searches, under the same
// limits, as FrameDecoder does. Only the columns have another source: they are worked out for the listed positions
// alone, so its memory does not grow with the frame.

// Buffers that are never in use together share their memory, where the arena carves it.
static void CrcDecoder_Allocate(CrcDecoder *self, Arena *arena) {
    // With no veto, the first pattern that is offered ends the search.
    Indices value = self->problem.trial = Arena_TakeIndices(arena, Patterns_MaxFlips);
    self->problem.find.pattern = value;
    self->positions = Arena_TakeIndices(arena, CrcDecoder_Room);
    self->problem.list.room = CrcDecoder_Room;
    self->problem.list.columns = Arena_TakeWords(arena, CrcDecoder_Room);

    // The CRC is done with its buffers once it has given a stored list its columns.
    int end = arena->bytesUsed;
    CrcColumns_Allocate(&self->crc, arena);
    arena->bytesUsed = end;
    Elimination_Allocate(&self->elimination, arena);

    // A short list leaves the later columns free as well.
    arena->bytesUsed = end - (CrcDecoder_Room - ShortList_MaxCount) * (int)sizeof(uint64_t);
    self->problem.list.positions = Arena_TakeIndices(arena, ShortList_MaxCount + PortableKernels_ListSlack);
    SrgrandOrder_Allocate(&self->byWeight, arena, Tier_Smallest);
}

// Takes parameters that CrcColumns_IsValid accepts.
static void CrcDecoder_Define(CrcDecoder *self, int width, uint64_t poly, uint64_t init, uint64_t xorOut, int options) {
    CrcColumns_Define(&self->crc, width, poly, init, xorOut, options);
    ColumnSource_Borrow(&self->problem.source, self->problem.list.columns, width);
    self->problem.parityBits = CrcColumns_ParityBits(&self->crc);
    self->problem.leastWeight = 1;
}

// Takes settings that Settings_SuitCrcRepair accepts.
static void CrcDecoder_Configure(CrcDecoder *self, Settings *settings) {
    uint64_t budget = settings->maxQueries != 0 ? settings->maxQueries : QueryBudget_ForCrc(self->crc.width);
    Limits_Configure_ulong(&self->limits, settings, budget);
    self->order = settings->order;
    self->flags = settings->flags;
    self->maskSize = settings->maskSize != 0 ? settings->maskSize : self->crc.width;
    self->maskThreshold = settings->maskThreshold;
}

// So many bits are never flipped. Neither number may pass the longest frame.
static void CrcDecoder_Protect(CrcDecoder *self, int start, int bits) {
    self->protectedStart = start;
    self->protectedBits = bits;
}

// Decodes hard bits. The mask is read only if that is the evidence, which may not be soft.
static void CrcDecoder_Decode(CrcDecoder *self, Bytes frame, int length, Evidence evidence, Bytes mask,
                              Outcome *outcome) {
    if (CrcDecoder_NeedsRepair(self, frame, length, outcome)) {
        self->rule.evidence = self->order == Order_Grand ? Evidence_None : evidence;
        self->rule.mask = mask;
        CrcDecoder_RepairByWeight(self, frame, ListRule_List(&self->rule, self->positions, CrcDecoder_Room), outcome);
    }
}

// Either sets the outcome of a clean frame, or poses the problem.
static bool CrcDecoder_NeedsRepair(CrcDecoder *self, Bytes frame, int length, Outcome *outcome) {
    self->problem.syndrome = CrcColumns_Syndrome(&self->crc, frame, length);
    if (self->problem.syndrome == 0) {
        Bits_ClearPadding(frame, length);
        Outcome_Set(outcome, Status_Clean, 1);
        return false;
    }

    self->rule.length = length;
    ProtectedField_Set(&self->rule.field, self->protectedStart, self->protectedBits, length);
    self->rule.strongest = ListRule_NoKey;
    self->rule.weakestFirst = false;
    return true;
}

static void CrcDecoder_RepairByWeight(CrcDecoder *self, Bytes frame, int count, Outcome *outcome) {
    CrcDecoder_LinkByWeight(self);
    if (!CrcDecoder_Begin(self, count, outcome)) {
        return;
    }

    CrcDecoder_GatherColumns(self, 0, count > CrcDecoder_Room ? 0 : count);
    self->problem.list.gathered = true;
    for (int index = 0; count <= ShortList_MaxCount && index < count; index++) {
        self->problem.list.positions[index] = (uint16_t)index;
    }

    if (CrcDecoder_Conclude(self, SrgrandOrder_Search(&self->byWeight, &self->problem, &self->elimination), outcome)) {
        for (int slot = 0; slot < self->problem.find.weight; slot++) {
            Bits_Flip(frame, self->positions[count > CrcDecoder_Room ? slot : self->problem.find.pattern[slot]]);
        }

        CrcDecoder_Deliver(self, frame, outcome);
    }
}

// False if the frame is skipped.
static bool CrcDecoder_Begin(CrcDecoder *self, int count, Outcome *outcome) {
    PositionList_Reset(&self->problem.list, count);
    Meter_Start(&self->problem.meter, self->limits.maxSteps);
    if (count > CrcDecoder_Room) {
        CrcColumns_PrepareMatches(&self->crc);
    }

    return Limits_Begin(&self->limits, &self->problem, count, 1, outcome);
}

// True if the find is the repair.
static bool CrcDecoder_Conclude(CrcDecoder *self, SearchEnd end, Outcome *outcome) {
    Limits_Conclude(&self->problem, end, 1, outcome);
    outcome->steps = self->limits.maxSteps - self->problem.meter.stepsLeft;
    return outcome->status == Status_Corrected;
}

static void CrcDecoder_Deliver(const CrcDecoder *self, Bytes frame, Outcome *outcome) {
    Bits_ClearPadding(frame, self->crc.length);
    outcome->flips = (uint16_t)self->problem.find.weight;
    outcome->flags = (uint8_t)(CleanCopy_IsSilent(frame, 0, self->crc.length) ? Outcome_AllZero : 0);
}

// ==== shared/Decoding/FrameDecoder.Copies.Pointers.cs ================================================================

static void FrameDecoder_CombineHard(FrameDecoder *self, Bytes copies, int count, Bytes frame, Bytes mask) {
    HardCopies_Combine(&self->code, copies, count, self->code.length, frame, mask);
}

static void FrameDecoder_CombineSoft(FrameDecoder *self, Shorts copies, int count, Shorts soft) {
    SoftCopies_Combine(&self->code, copies, count, self->code.length, self->softFormat, soft);
}

// ==== shared/Decoding/FrameDecoder.Lean.Pointers.cs ==================================================================

// The syndrome tables and the indexes depend on the code alone, so they can be worked out on a desktop and kept in
// flash. A decoder that takes them from there is lean in its other buffers too. It has only the order by weight, which
// is done with a soft frame's keys once it has listed them, so the search works in the same bytes.

// Takes the place of FrameDecoder_Allocate.
static void FrameDecoder_AllocateLean(FrameDecoder *self, Arena *arena, int length, int checks) {
    // The problem is set up as in any decoder, and then given only some of its buffers.
    Arena nowhere;
    memset(&nowhere, 0, sizeof(Arena));
    nowhere.measuring = true;
    Problem_Allocate(&self->problem, &nowhere, length, ConstantTables_IndexTier);
    Reception_Allocate(&self->reception, arena, length);
    PositionList_AllocatePositions(&self->problem.list, arena, length, ConstantTables_IndexTier);
    self->problem.find.pattern = Arena_TakeIndices(arena, Patterns_MaxFlips);
    self->draft = Arena_TakeBytes(arena, Bits_BytesFor(length));

    int room = checks + LeanSearch_SpareColumns;
    room = 2 * room < CKernels_ReduceScratch ? (CKernels_ReduceScratch + 1) >> 1 : room;
    self->problem.list.columns = 2 * room <= length
                                 ? (Words)self->reception.reliability.keys
                                 : Arena_TakeWords(arena, room);
    Repairer_AllocateLean(&self->repairer, arena, self->problem.list.columns, room);
}

// Takes the place of FrameDecoder_Bind, in a zeroed decoder. The tables must fit the code.
static void FrameDecoder_BindLean(FrameDecoder *self, Code *code, Words tables) {
    uint64_t shape = tables[ConstantTables_ShapeAt];
    Arena flash;
    memset(&flash, 0, sizeof(Arena));
    flash.start = (Bytes)(tables + ConstantTables_HeaderWords);
    self->code = *code;
    SyndromeTables_Allocate(&self->tables, &flash, code->fullLength, code->checks, ConstantTables_TierOf(shape));
    ColumnSource_Allocate(&self->problem.source, &flash, code->fullLength, ConstantTables_IndexTier);
    ColumnSource_Adopt(&self->problem.source, code, (uint8_t)(shape >> 8));
    self->problem.parityBits = code->evenWeight;
    Veto_RemoveField(&self->problem.veto);
    FrameDecoder_SetLength(self, code->length);

    int kind = (uint8_t)(shape >> 16);
    FirstPatterns *receiver = Repairer_FirstPatterns(&self->repairer);
    Bytes cells = Arena_TakeBytes(&flash, 0);
    FirstPatterns_Open(receiver, kind, cells, tables[ConstantTables_PairHashAt], code->fullLength);
    if (kind != ConstantTables_NoPatterns) {
        self->repairByPatterns = FrameDecoder_RepairByPatterns;
    }
}

static inline void FrameDecoder_LookUpOrRepair(FrameDecoder *self, Bytes frame, Outcome *outcome) {
    if (self->repairByPatterns != NULL) {
        self->repairByPatterns(self, frame, outcome);
    } else {
        FrameDecoder_RepairByIndexes(self, frame, outcome);
    }
}

static void FrameDecoder_RepairByPatterns(FrameDecoder *decoder, Bytes frame, Outcome *outcome) {
    FirstPatterns *patterns = Repairer_FirstPatterns(&decoder->repairer);
    int flips = FrameDecoder_BeginsLookup(decoder)
                ? PatternLookup_Repair(&decoder->problem, &decoder->reception, patterns, frame)
                : 0;
    FrameDecoder_DeliverOrRepair(decoder, frame, flips, outcome);
}

// ==== shared/Decoding/FrameDecoder.Pointers.cs =======================================================================

// Most frames of a batch are clean, but which ones is unpredictable, and a large processor loses more time on that
// branch than on the syndrome. So a batch is screened in blocks: first all the syndromes, with no branch, and then the
// repairs. The results are those of one call a frame.

static bool FrameDecoder_HasEveryOrder(const FrameDecoder *self) {
    return Repairer_HasEveryOrder(&self->repairer);
}

// Must be called before any frame whose settings need every order.
static inline void FrameDecoder_LinkEveryOrder(FrameDecoder *self) {
    Repairer_LinkEveryOrder(&self->repairer);
}

static inline bool FrameDecoder_Reads(const FrameDecoder *self, Words table) {
    return table == self->code.table;
}

// Turns soft bytes, which are unsigned if the format says so, into values for FrameDecoder_DecodeSoft. They lie
// in the list's lent positions, which no frame needs until its values have been read.
static inline Shorts FrameDecoder_Widen(FrameDecoder *self, SoftInput soft) {
    Shorts widened = (Shorts)PositionList_LendPositions(&self->problem.list);
    int kept = (self->softFormat & SoftFormat_Unsigned) != 0 ? 0xFF : -1;
    for (int position = 0, length = self->code.length; position < length; position++) {
        widened[position] = (int16_t)(soft[position] & kept);
    }

    return widened;
}

// Decodes frames that lie end to end, and returns the number delivered.
static int FrameDecoder_DecodeBatch(FrameDecoder *self, Batch *batch) {
    int delivered = 0;
    for (int index = 0; index < batch->count; index++) {
        Bytes frame = Batch_FrameAt(batch, index, self->code.frameBytes);
        Outcome *outcome = Batch_OutcomeAt(batch, index);
        if (batch->evidence == Evidence_Soft) {
            FrameDecoder_DecodeSoft(self, Batch_SoftAt(batch, index, self->code.length), frame, outcome);
        } else {
            FrameDecoder_Decode(self, frame, batch->evidence, Batch_MaskAt(batch, index, self->code.frameBytes),
                                outcome);
        }

        delivered += outcome->status <= Status_Corrected ? 1 : 0;
    }

    return delivered;
}

// ==== shared/Decoding/FrameDecoder.Setup.cs ==========================================================================

// The bits in a frame of the present length.
static int FrameDecoder_Length(const FrameDecoder *self) {
    return self->code.length;
}

static int FrameDecoder_FrameBytes(const FrameDecoder *self) {
    return self->code.frameBytes;
}

static int FrameDecoder_MessageBytes(const FrameDecoder *self) {
    return Bits_BytesFor(self->code.length - self->code.checks);
}

// The bits in the longest frame.
static int FrameDecoder_FullLength(const FrameDecoder *self) {
    return self->code.fullLength;
}

static int FrameDecoder_Checks(const FrameDecoder *self) {
    return self->code.checks;
}

static int FrameDecoder_SymbolBits(const FrameDecoder *self) {
    return self->code.symbolBits;
}

// The budget before any rule that depends on the frame.
static uint64_t FrameDecoder_MaxQueries(const FrameDecoder *self) {
    return self->repairer.limits.maxQueries;
}

// Takes every buffer for a code of this size. It touches none if the arena is measuring.
static void FrameDecoder_Allocate(FrameDecoder *self, Arena *arena, int length, int checks, int tier) {
    Problem_Allocate(&self->problem, arena, length, tier);
    SyndromeTables_Allocate(&self->tables, arena, length, checks, tier);
    Reception_Allocate(&self->reception, arena, length);
    Repairer_Allocate(&self->repairer, arena, length, tier);
    self->draft = Arena_TakeBytes(arena, Bits_BytesFor(length));
}

// Takes an open code, whose table must outlive its use, with no pins or field. Configure next.
static void FrameDecoder_Bind(FrameDecoder *self, Code *code) {
    self->code = *code;
    SyndromeTables_Fill(&self->tables, &self->code);
    FrameDecoder_TakeColumns(self, true);
    self->reception.pins.active = false;
    Veto_RemoveField(&self->problem.veto);
}

// The settings must be valid, and the workspace of at least their least tier.
static void FrameDecoder_Configure(FrameDecoder *self, Settings *settings) {
    Repairer_Configure(&self->repairer, settings, &self->code);
    self->reception.maskSize = Settings_MaskSizeFor(settings, self->code.checks, 1);
    self->reception.maskThreshold = settings->maskThreshold;
    self->reception.maskOnly = (settings->flags & Settings_MaskOnly) != 0;
    self->softFormat = settings->flags & SoftFormat_AllFlags;
    self->mayLookUp = Repairer_IsPlain(&self->repairer);
    self->ignoresMask = settings->order == Order_Grand;
    FrameDecoder_ChoosePaths(self);
}

// Chooses the frame length in bits. False if the code has no such length.
static bool FrameDecoder_SetLength(FrameDecoder *self, int length) {
    bool exists = Code_SetLength(&self->code, length);
    self->reception.length = self->code.length;
    ColumnSource_Follow(&self->problem.source, &self->code);
    return exists;
}

// Chooses the length at which a frame takes so many bytes.
static inline bool FrameDecoder_SetFrameBytes(FrameDecoder *self, int byteCount) {
    return byteCount == self->code.frameBytes || FrameDecoder_Resize(self, byteCount);
}

// Chooses the length at which a message takes so many bytes, of which there are below 2^30.
static bool FrameDecoder_SetMessageBytes(FrameDecoder *self, int byteCount) {
    return FrameDecoder_Resize(self, byteCount + self->code.frameBytes - FrameDecoder_MessageBytes(self));
}

// Copies the pins for a frame's first bytes. No bytes remove them all. False if too long.
static bool FrameDecoder_Pin(FrameDecoder *self, Bytes mask, Bytes values, int byteCount) {
    bool fits = Pins_Set(&self->reception.pins, mask, values, byteCount);
    FrameDecoder_ChoosePaths(self);
    return fits;
}

// A width of zero removes the field. The values are not copied, and may change between frames.
static void FrameDecoder_RequireField(FrameDecoder *self, int start, int width, Halves values, int count) {
    Veto_RequireField(&self->problem.veto, start, width, values, count);
    FrameDecoder_ChoosePaths(self);
}

// Declares that the required values will not change, which saves rereading them in each frame.
static void FrameDecoder_FixRequiredValues(FrameDecoder *self) {
    Veto_FixValues(&self->problem.veto);
}

static void FrameDecoder_SetFilter(FrameDecoder *self, Filter *filter) {
    Veto_SetFilter(&self->problem.veto, filter);
    FrameDecoder_ChoosePaths(self);
}

// Whether the code has the form that FrameDecoder_Redraw needs, and indexes that can change.
static bool FrameDecoder_CanRedraw(FrameDecoder *self) {
    return !Repairer_IsLean(&self->repairer) && RandomCode_CanRedraw(&self->code);
}

// Writes one frame's code over a table, which is the bound one or a copy of it, and uses that.
static void FrameDecoder_Redraw(FrameDecoder *self, Words table, Halves keyedStream, uint64_t frameCounter) {
    self->code.table = table;
    RandomCode_Redraw(&self->code, keyedStream, frameCounter);

    // The larger tables would take longer to fill than they could save on one frame.
    SyndromeTables_Retire(&self->tables);
    FrameDecoder_TakeColumns(self, false);
    FrameDecoder_ChoosePaths(self);
}

// The most steps that any frame can take with this code, these settings and this veto.
static uint64_t FrameDecoder_MostSteps(FrameDecoder *self) {
    return Repairer_MostSteps(&self->repairer, &self->problem, self->code.fullLength);
}

static NOINLINE bool FrameDecoder_Resize(FrameDecoder *self, int byteCount) {
    return FrameDecoder_SetLength(self, Code_LengthOf(&self->code, byteCount));
}

static void FrameDecoder_TakeColumns(FrameDecoder *self, bool withPairs) {
    ColumnSource_Fill(&self->problem.source, &self->code, withPairs);
    self->problem.parityBits = self->code.evenWeight;
    PositionList_Reset(&self->problem.list, 0);
    FrameDecoder_SetLength(self, self->code.length);
}

// Decided here once, so that a frame tests one flag.
static void FrameDecoder_ChoosePaths(FrameDecoder *self) {
    self->drafts = self->reception.pins.active || self->problem.veto.isFiltered;
    self->looksUpHard =
        self->mayLookUp && self->problem.source.hasIndex && !self->drafts && !self->problem.veto.isActive;
    self->looksUpMasked = self->looksUpHard && !self->ignoresMask;
}

// ==== shared/Decoding/FrameDecoder.cs ================================================================================

// A frame's way through the decoder. Its syndrome is worked out, and if that is zero the frame is clean. Otherwise the
// repairer looks for the first pattern of flips that explains the syndrome. Only when one has passed the veto, the
// budget and the test of confidence is the frame changed, and Deliver is the only place that reports a repair.

// Decodes hard bits. The mask is read only if that is the evidence, which may not be soft.
static inline void FrameDecoder_Decode(FrameDecoder *self, Bytes frame, Evidence evidence, Bytes mask,
                                       Outcome *outcome) {
    if (FrameDecoder_NeedsRepair(self, frame, outcome)) {
        FrameDecoder_RepairBits(self, frame, evidence, mask, outcome);
    }
}

// After a failure the frame holds the hard decisions. The values are read before any search.
static void FrameDecoder_DecodeSoft(FrameDecoder *self, Shorts soft, Bytes frame, Outcome *outcome) {
    if (self->softFormat == SoftFormat_Plain) {
        CKernels_PackSigns(soft, self->code.length, frame);
    } else {
        SoftFormat_Read(soft, self->code.length, self->softFormat, frame, self->reception.reliability.keys);
    }

    if (FrameDecoder_NeedsRepair(self, frame, outcome)) {
        FrameDecoder_RepairSoft(self, soft, frame, outcome);
    }
}

static void FrameDecoder_Encode(FrameDecoder *self, Bytes message, Bytes frame) {
    Encoder_Place(&self->code, message, frame);
    Encoder_Complete(&self->code, frame, SyndromeTables_AnySyndrome(&self->tables, &self->code, frame));
}

static inline void FrameDecoder_ExtractMessage(FrameDecoder *self, Bytes frame, Bytes message) {
    Encoder_ExtractMessage(&self->code, frame, message);
}

// Either sets the outcome of a clean frame, or poses the problem.
static bool FrameDecoder_NeedsRepair(FrameDecoder *self, Bytes frame, Outcome *outcome) {
    if (self->drafts) {
        if (FrameDecoder_DraftNeedsRepair(self, frame)) {
            return true;
        }
    } else {
        uint64_t syndrome = SyndromeTables_Syndrome(&self->tables, &self->code, frame);
        if (syndrome != 0) {
            self->problem.syndrome = syndrome;
            self->problem.leastWeight = 1;
            return true;
        }
    }

    Bits_ClearPadding(frame, self->code.length);
    Outcome_Set(outcome, Status_Clean, 1);
    if (self->repairer.wantsConfidence) {
        // Whoever asks how far to trust a frame is told of silence too.
        FrameDecoder_Deliver(self, frame, 0, outcome);
    }

    return false;
}

static bool FrameDecoder_DraftNeedsRepair(FrameDecoder *self, Bytes frame) {
    bool pinsChangedIt = Pins_Impose(&self->reception.pins, frame, self->draft, self->code.length);
    uint64_t syndrome = SyndromeTables_AnySyndrome(&self->tables, &self->code, self->draft);
    self->problem.syndrome = syndrome;
    self->problem.leastWeight = syndrome == 0 && pinsChangedIt ? 0 : 1;
    return syndrome != 0 || pinsChangedIt || !Veto_PassesClean(&self->problem.veto, self->draft, self->code.length);
}

static inline void FrameDecoder_RepairBits(FrameDecoder *self, Bytes frame, Evidence evidence, Bytes mask,
                                           Outcome *outcome) {
    self->reception.evidence = evidence;
    self->reception.mask = mask;
    FrameDecoder_LookUpOrRepair(self, frame, outcome);
}

static NOINLINE void FrameDecoder_RepairByIndexes(FrameDecoder *self, Bytes frame, Outcome *outcome) {
    FrameDecoder_DeliverOrRepair(
        self, frame, FrameDecoder_BeginsLookup(self) ? DirectLookup_Repair(&self->problem, &self->reception, frame) : 0,
        outcome);
}

// Gives the problem its limits, if a lookup may serve the frame.
static inline bool FrameDecoder_BeginsLookup(FrameDecoder *self) {
    self->problem.meter.budget = self->repairer.limits.maxQueries;
    self->problem.maxWeight = self->repairer.limits.maxWeight;
    return self->reception.evidence == Evidence_None ? self->looksUpHard : self->looksUpMasked;
}

// Follows a lookup that has flipped so many bits.
static inline void FrameDecoder_DeliverOrRepair(FrameDecoder *self, Bytes frame, int flips, Outcome *outcome) {
    if (flips == 0) {
        FrameDecoder_Repair(self, frame, outcome);
        return;
    }

    Outcome_Set(outcome, Status_Corrected, self->problem.meter.queries);
    FrameDecoder_Deliver(self, frame, flips, outcome);
}

static inline void FrameDecoder_RepairSoft(FrameDecoder *self, Shorts soft, Bytes frame, Outcome *outcome) {
    if (self->softFormat == SoftFormat_Plain) {
        CKernels_MakeKeys(soft, self->code.length, self->reception.reliability.keys);
    }

    Reliability_Begin(&self->reception.reliability, self->code.length, &self->reception.pins);
    self->reception.evidence = Evidence_Soft;
    FrameDecoder_Repair(self, frame, outcome);
}

static void FrameDecoder_Repair(FrameDecoder *self, Bytes frame, Outcome *outcome) {
    Bytes target = self->drafts ? self->draft : frame;
    Veto_BeginFrame(&self->problem.veto, target, self->code.length);
    Repairer_Run(&self->repairer, &self->problem, &self->reception, outcome);
    if (outcome->status == Status_Corrected) {
        PositionList_Flip(&self->problem.list, self->problem.find.pattern, self->problem.find.weight, target);
        FrameDecoder_Deliver(self, frame,
                             self->drafts ? FrameDecoder_TakeDraft(self, frame) : self->problem.find.weight, outcome);
    }
}

// Returns the number of bits that change.
static int FrameDecoder_TakeDraft(const FrameDecoder *self, Bytes frame) {
    int flips = 0;
    Bits_ClearPadding(frame, self->code.length);
    for (int i = 0; i < self->code.frameBytes; i++) {
        flips += PortableKernels_PopCount_uint((uint32_t)(frame[i] ^ self->draft[i]));
        frame[i] = self->draft[i];
    }

    return flips;
}

static void FrameDecoder_Deliver(const FrameDecoder *self, Bytes frame, int flips, Outcome *outcome) {
    outcome->flips = (uint16_t)flips;
    Bits_ClearPadding(frame, self->code.length);
    for (int i = 0; i < self->code.frameBytes; i++) {
        if (frame[i] != 0) {
            return;
        }
    }

    outcome->flags |= Outcome_AllZero;
}

// ==== shared/Decoding/Limits.cs ======================================================================================

// Whether the size of a frame's mask has a say in how it is searched.
static bool Limits_DependOnMask(const Limits *self) {
    return self->maxMaskSize != INT_MAX || self->queryRate != 0;
}

static inline void Limits_Configure_refCode(Limits *self, Settings *settings, Code *code) {
    Limits_Configure_ulong(self, settings,
                           settings->maxQueries != 0 ? settings->maxQueries : QueryBudget_Default(code));
}

static inline void Limits_Configure_ulong(Limits *self, Settings *settings, uint64_t budget) {
    self->maxQueries = budget;
    self->maxSteps = settings->maxSteps != 0 ? settings->maxSteps : Counting_Saturated;
    self->maxWeight = settings->maxWeight > 0 && settings->maxWeight < Patterns_MaxFlips
                      ? settings->maxWeight
                      : Patterns_MaxFlips;
    self->maxMaskSize = settings->maxMaskSize != 0 ? settings->maxMaskSize : INT_MAX;
    self->queryRate = settings->queryRate;
}

// False, with the outcome set, if the frame is skipped. The mask is counted in symbols.
static bool Limits_Begin(const Limits *self, Problem *problem, int maskSize, int symbolBits, Outcome *outcome) {
    if (maskSize > self->maxMaskSize) {
        Outcome_Set(outcome, Status_Skipped, 1);
        return false;
    }

    problem->meter.budget = self->queryRate == 0 ? self->maxQueries : Limits_BudgetFor(self, maskSize);
    problem->maxWeight = self->maxWeight * symbolBits <= Patterns_MaxFlips
                         ? self->maxWeight
                         : Patterns_MaxFlips / symbolBits;
    problem->costLimit = Problem_NoCostLimit;
    return true;
}

static inline void Limits_Conclude(Problem *problem, SearchEnd end, int symbolBits, Outcome *outcome) {
    if (end == SearchEnd_Found && problem->meter.queries <= problem->meter.budget) {
        Outcome_Set(outcome, Status_Corrected, problem->meter.queries);
    } else {
        Limits_Fail(problem, end, symbolBits, outcome);
    }
}

static NOINLINE uint64_t Limits_BudgetFor(const Limits *self, int maskSize) {
    return Counting_Min(self->maxQueries, QueryBudget_ForMask(maskSize, self->queryRate));
}

static NOINLINE void Limits_Fail(Problem *problem, SearchEnd end, int symbolBits, Outcome *outcome) {
    int bits = problem->list.count;
    Status status = Status_Abandoned;
    uint64_t ruledOut = Counting_Saturated;
    if (end == SearchEnd_Capped) {
        status = Status_Capped;
        ruledOut = problem->meter.queries;
    } else if (problem->maxWeight * symbolBits < bits) {
        ruledOut = Counting_UpToWeight(bits / symbolBits, problem->maxWeight, SHL(1, symbolBits) - 1);
    } else if (bits < 64 && (ruledOut = 1ull << (bits & 63)) <= problem->meter.budget) {
        status = Status_Exhausted;
    }

    Outcome_Set(outcome, status, Counting_Min(ruledOut, problem->meter.budget));
}

// ==== shared/Decoding/Outcome.cs =====================================================================================

static void Outcome_Set(Outcome *self, Status status, uint64_t queries) {
    self->queries = queries;
    self->steps = 0;
    self->status = status;
    self->flags = 0;
    self->flips = 0;
    self->errorChance = 0;
    self->reserved = 0;
}

// ==== shared/Decoding/PosteriorDecoder.cs ============================================================================

// Soft output for a whole frame. The soft values become a hard decision, its syndrome and a cost for each flip, which
// is all that SoftOutput needs. Its answer, the odds that each bit is right as it came, is then given the sign of the
// bit. Nothing is delivered here: a listed codeword comes with its chance, and the caller decides.

static int PosteriorDecoder_FrameBytes(const PosteriorDecoder *self) {
    return Bits_BytesFor(self->length);
}

static uint64_t PosteriorDecoder_Steps(const PosteriorDecoder *self) {
    return PosteriorDecoder_Cap(self) - self->meter.stepsLeft;
}

static uint64_t PosteriorDecoder_Cap(const PosteriorDecoder *self) {
    return self->maxSteps != 0 ? self->maxSteps : Counting_Saturated;
}

static void PosteriorDecoder_Allocate(PosteriorDecoder *self, Arena *arena, int maxLength, int listSize) {
    self->received = Arena_TakeBytes(arena, Bits_BytesFor(maxLength));
    self->costs = Arena_TakeInts(arena, maxLength);
    SoftOutput_Allocate(&self->output, arena, maxLength, listSize);
}

// Writes the ratios in the order and with the sign of the soft values, which they may overwrite. False if the cap
// ended the work: the ratios are then the channel's own, and nothing is listed.
static bool PosteriorDecoder_Decode(PosteriorDecoder *self, Shorts soft, Shorts ratios) {
    self->length = self->code.length;
    SoftFormat_Read(soft, self->length, self->format, self->received, self->costs);
    uint32_t scale = self->llrScale != 0 ? (uint32_t)self->llrScale : (1 << 24) / PosteriorDecoder_UnitsPerBit;
    for (int position = 0; position < self->length; position++) {
        self->costs[position] = PosteriorDecoder_CostOf(self->costs[position], scale);
    }

    Meter_Start(&self->meter, PosteriorDecoder_Cap(self));
    bool isDone = SearchEnd_Found
                  == SoftOutput_Run(&self->output, &self->meter, self->code.table, self->code.firstColumn, self->costs,
                                    self->length, Code_Syndrome(&self->code, self->received),
                                    self->visits != 0 ? self->visits : PosteriorDecoder_DefaultVisits);
    self->listed = isDone ? self->output.likeliest.count : 0;
    PosteriorDecoder_Write(self, isDone ? self->output.ratios : self->costs, ratios);
    return isDone;
}

// Writes a listed codeword, from rank 0.
static void PosteriorDecoder_CopyCodeword(const PosteriorDecoder *self, int rank, Bytes frame) {
    Bits_Copy(self->received, frame, self->length);
    for (int position = 0; position < self->length; position++) {
        if (CodewordList_Flips(&self->output.likeliest, rank, position)) {
            Bits_Flip(frame, position);
        }
    }
}

// The chance, times 2^32, that a listed codeword was sent.
static uint32_t PosteriorDecoder_Chance(const PosteriorDecoder *self, int rank) {
    return PosteriorDecoder_ShareOf(self, SoftOutput_Likelihood(&self->output, rank));
}

// The chance, times 2^32, that none of the listed codewords was.
static uint32_t PosteriorDecoder_UnlistedChance(const PosteriorDecoder *self) {
    uint64_t rest = SoftOutput_TotalLikelihood(&self->output);
    for (int rank = 0; rank < self->listed; rank++) {
        rest -= Counting_Min(rest, SoftOutput_Likelihood(&self->output, rank));
    }

    return self->listed == 0 ? UINT32_MAX : PosteriorDecoder_ShareOf(self, rest);
}

static int PosteriorDecoder_CostOf(int key, uint32_t scale) {
    uint64_t cost = ((uint64_t)scale * (uint32_t)(key >> SoftKey_PositionBits)) >> 8;
    return (int)Counting_Min(cost, InformationSet_GreatestCost);
}

static void PosteriorDecoder_Write(const PosteriorDecoder *self, Ints rightAsReceived, Shorts ratios) {
    bool positiveIsOne = (self->format & SoftFormat_PositiveIsOne) != 0;
    for (int position = 0; position < self->length; position++) {
        int ratio = (rightAsReceived[position] + (1 << (PosteriorDecoder_UnitShift - 1))) >> PosteriorDecoder_UnitShift;
        int place = (self->format & SoftFormat_LowBitFirst) != 0 ? Bits_Mirror(position, self->length) : position;
        ratios[place] = (int16_t)(Bits_IsSet(self->received, position) == positiveIsOne ? ratio : -ratio);
    }
}

// Long division, since logarithms could not tell a chance of 0.999 from one of 0.999999. The whole gives all ones.
static uint32_t PosteriorDecoder_ShareOf(const PosteriorDecoder *self, uint64_t part) {
    uint64_t total = SoftOutput_TotalLikelihood(&self->output);
    uint64_t rest = Counting_Min(part, total);
    uint32_t share = 0;
    for (int digit = 0; digit < 32; digit++) {
        bool isOne = rest >= total - rest;
        rest = isOne ? rest - (total - rest) : rest + rest;
        share = (share << 1) | (isOne ? 1u : 0);
    }

    return share;
}

// ==== shared/Decoding/QueryBudget.cs =================================================================================

// Each query of a frame of pure noise gives a codeword with probability 2^-(n-k), so the budget is also the risk of a
// false repair. With 24 checks, 16,777 queries let through at most 16,777 / 2^24 of such frames, or one in a thousand.

// The rules that set a budget of queries.

static uint64_t QueryBudget_Default(Code *code) {
    return (code->flags & CodeTable_IsCrc) != 0 ? QueryBudget_ForCrc(code->checks) : QueryBudget_Usual;
}

static uint64_t QueryBudget_ForCrc(int width) {
    return width >= QueryBudget_UsualFromWidth
           ? QueryBudget_Usual
           : QueryBudget_ForFalseAccepts(width, QueryBudget_CrcFalseAcceptOneIn);
}

// The largest budget, of at least one query, that accepts at most one noise frame in so many.
static uint64_t QueryBudget_ForFalseAccepts(int checks, uint64_t oneIn) {
    uint64_t budget = Division_OfPowerOfTwo(checks, oneIn);
    return budget == 0 ? 1 : budget;
}

// The typical-set rule for one frame: 2^(L*rate), with the rate in units of 1/65536.
static uint64_t QueryBudget_ForMask(int maskSize, int rate) {
    uint64_t exponent = (uint64_t)(uint32_t)maskSize * (uint32_t)rate;
    return exponent >= 64 * FixedPoint_One ? Counting_Saturated : FixedPoint_Exp2((int)(exponent & 0x3FFFFF));
}

// ==== shared/Decoding/Repairer.Lean.Pointers.cs ======================================================================

static inline FirstPatterns *Repairer_FirstPatterns(const Repairer *self) {
    return &self->lean->firstPatterns;
}

// Takes the place of Repairer_Allocate. The columns are lent, and serve as scratch too.
static void Repairer_AllocateLean(Repairer *self, Arena *arena, Words columns, int room) {
    Arena lent;
    memset(&lent, 0, sizeof(Arena));
    lent.start = (Bytes)columns;
    lent.measuring = arena->measuring;
    SrgrandOrder_Allocate(&self->orders.srgrand, &lent, Tier_Smallest);
    self->lean = (LeanSearch *)Arena_TakeBytes(arena, (int)sizeof(LeanSearch));
    if (!arena->measuring) {
        self->lean->room = room;
        self->lean->callBound = LeanSearch_Bound;
        self->search = Repairer_SearchLean;
    }
}

// Only a home with pointers can have its tables in flash.
static void Repairer_RouteLean(Repairer *self) {
    self->callsSearch |= self->lean != NULL;
}

static void Repairer_BoundLean(const Repairer *self, WorstCase *worst, int checks) {
    if (self->lean != NULL) {
        self->lean->callBound(worst, checks);
    }
}

static void Repairer_SearchLean(Repairer *repairer, Problem *problem, Reception *reception, Outcome *outcome) {
    int count = OrderSwitch_ListByWeight(&repairer->orders, problem, reception);
    if (Limits_Begin(&repairer->limits, problem, count, 1, outcome)) {
        SearchEnd end = LeanSearch_Run(repairer->lean, problem, &repairer->orders.srgrand, reception->evidence);
        Limits_Conclude(problem, end, 1, outcome);
    }
}

// ==== shared/Decoding/Repairer.Pointers.cs ===========================================================================

static bool Repairer_HasEveryOrder(const Repairer *self) {
    return self->judge != NULL;
}

static void Repairer_LinkEveryOrder(Repairer *self) {
    self->search = Repairer_SearchInAnyOrder;
    self->judge = Repairer_Judge;
}

static inline void Repairer_CallSearch(Repairer *self, Problem *problem, Reception *reception, Outcome *outcome) {
    self->search(self, problem, reception, outcome);
}

static inline void Repairer_CallJudge(Repairer *self, Problem *problem, Reception *reception, Outcome *outcome) {
    self->judge(self, problem, reception, outcome);
}

// ==== shared/Decoding/Repairer.cs ====================================================================================

// Whether the first find by weight is the whole answer, whatever the size of the mask.
static bool Repairer_IsPlain(const Repairer *self) {
    return !self->needsEveryOrder && !Limits_DependOnMask(&self->limits);
}

// Whether this is a decoder with constant tables, once it has been configured.
static bool Repairer_IsLean(const Repairer *self) {
    return self->callsSearch && !self->needsEveryOrder;
}

static inline void Repairer_Allocate(Repairer *self, Arena *arena, int maxLength, int tier) {
    OrderSwitch_Allocate(&self->orders, arena, maxLength, tier);
    bool omitsConfidence = tier == Tier_Smallest;
    Estimator_Allocate(&self->estimator, arena, omitsConfidence ? 0 : maxLength);
}

static inline void Repairer_Configure(Repairer *self, Settings *settings, Code *code) {
    Limits_Configure_refCode(&self->limits, settings, code);
    bool value = self->needsEveryOrder = Settings_NeedsEveryOrder(settings, code->symbolBits);
    self->callsSearch = value;
    Repairer_RouteLean(self);
    self->wantsConfidence = Settings_WantsConfidence(settings);
    self->maxErrorChance = settings->maxErrorChance != 0 ? settings->maxErrorChance : UINT32_MAX;
    self->estimator.llrScale = settings->llrScale;
    self->orders.chosen = settings->order;
    self->orders.symbols.symbolBits = code->symbolBits;
    self->orders.symbols.maskSize = Settings_MaskSizeFor(settings, code->checks, code->symbolBits);
    self->orders.graded.classes = settings->classes;
    BurstOrder_Configure(&self->orders.burst, settings->burstCost, settings->flipCost,
                         (settings->flags & Settings_LowBitFirst) != 0);
}

// Sets the outcome but for its flips. If it is corrected, the repair is the problem's find.
static inline void Repairer_Run(Repairer *self, Problem *problem, Reception *reception, Outcome *outcome) {
    Meter_Start(&problem->meter, self->limits.maxSteps);

    // Pins alone may have made a codeword. That is a repair like any other, and the first in every order.
    SearchEnd end = problem->leastWeight == 0 ? Problem_Offer(problem, 0) : SearchEnd_NotFound;
    if (end != SearchEnd_NotFound) {
        Outcome_Set(outcome, end == SearchEnd_Found ? Status_Corrected : Status_Capped, 1);
    } else if (self->callsSearch) {
        Repairer_CallSearch(self, problem, reception, outcome);
    } else if (Limits_Begin(&self->limits, problem, OrderSwitch_ListByWeight(&self->orders, problem, reception), 1,
                            outcome)) {
        Limits_Conclude(problem, OrderSwitch_SearchByWeight(&self->orders, problem), 1, outcome);
    }

    if (self->wantsConfidence && outcome->status == Status_Corrected) {
        Repairer_CallJudge(self, problem, reception, outcome);
    }

    outcome->steps = self->limits.maxSteps - problem->meter.stepsLeft;
}

// The most steps that any frame of up to so many bits can take, under the present veto.
static uint64_t Repairer_MostSteps(const Repairer *self, Problem *problem, int length) {
    WorstCase worst;
    memset(&worst, 0, sizeof(WorstCase));
    worst.budget = self->limits.maxQueries;
    worst.length = length;
    worst.largestMask = self->limits.maxMaskSize < length ? self->limits.maxMaskSize : length;
    worst.maxWeight = self->limits.maxWeight;
    worst.hasVeto = problem->veto.isActive;
    worst.scanSteps = Veto_MostScanSteps(&problem->veto);
    worst.matchSteps = problem->source.hasIndex
                       ? (ColumnSource_MostMatches(&problem->source) - 1) * Completion_MatchSteps
                       : 0;

    // A repair by pins alone is offered first.
    WorstCase_AddVetoes(&worst, 1, 0);
    WorstCase_EndStage(&worst);
    Repairer_BoundLean(self, &worst, problem->source.checks);
    OrderSwitch_Bound(&self->orders, problem, &worst);
    if (self->wantsConfidence) {
        worst.hasVeto = true;
        Estimator_Bound(problem, &worst);

        // The search for a tie finishes a cost level, each of whose patterns is an earlier one with one more flip.
        worst.budget = Counting_Multiply(worst.budget, (uint32_t)SHL(length, self->orders.symbols.symbolBits));
        OrderSwitch_Bound(&self->orders, problem, &worst);
    }

    return Counting_Min(worst.total, self->limits.maxSteps);
}

static void Repairer_SearchInAnyOrder(Repairer *repairer, Problem *problem, Reception *reception, Outcome *outcome) {
    OrderSwitch *orders = &repairer->orders;
    int maskSize = OrderSwitch_List(orders, problem, reception);
    if (Limits_Begin(&repairer->limits, problem, maskSize, OrderSwitch_SymbolBits(orders), outcome)) {
        SearchEnd end = OrderSwitch_Search(orders, problem, reception);
        Limits_Conclude(problem, end, OrderSwitch_SymbolBits(orders), outcome);
    }
}

// A tie is a second find at no greater cost, whatever the budget. Nothing is as cheap as no flips.
static void Repairer_Judge(Repairer *repairer, Problem *problem, Reception *reception, Outcome *outcome) {
    Estimator_SetAside(&repairer->estimator, problem);
    problem->costLimit = problem->find.cost;
    problem->meter.budget = Counting_Saturated;
    SearchEnd tie = problem->find.weight == 0
                    ? SearchEnd_NotFound
                    : OrderSwitch_Search(&repairer->orders, problem, reception);
    if (tie == SearchEnd_Capped
        || !Estimator_Estimate(&repairer->estimator, problem, reception, outcome->queries, &outcome->errorChance)) {
        outcome->status = Status_Capped;
    } else {
        outcome->flags = (uint8_t)(Outcome_HasConfidence | (tie == SearchEnd_Found ? Outcome_Tied : 0));
        outcome->status = outcome->errorChance > repairer->maxErrorChance ? Status_Doubtful : Status_Corrected;
    }

    Veto_Readmit(&problem->veto);
}

// ==== shared/Decoding/Settings.cs ====================================================================================

// Keeps repairs to the (distance - 1) / 2 flips that a code always corrects, so that it still detects what lies
// between. Zero changes nothing, and a negative distance makes the settings invalid.
static void Settings_KeepWithin(Settings *self, int distance) {
    int flips = (distance - 1) >> 1;
    if (flips == 0) {
        // The first query is the frame as it came.
        self->maxQueries = 1;
    } else if (distance != 0 && (self->maxWeight == 0 || flips < self->maxWeight)) {
        self->maxWeight = flips;
    }
}

static bool Settings_WantsConfidence(const Settings *self) {
    return (self->flags & Settings_Confidence) != 0 || self->maxErrorChance != 0;
}

// Whether a repair needs more than the paper's order on bits.
static bool Settings_NeedsEveryOrder(const Settings *self, int symbolBits) {
    return self->order > Order_Grand || symbolBits > 1 || Settings_WantsConfidence(self);
}

// The mask size in force: by default n - k, or everything for a codebook that has no checks.
static int Settings_MaskSizeFor(const Settings *self, int checks, int symbolBits) {
    return self->maskSize != 0 ? self->maskSize
           : checks == 0 ? CodeTable_MaxLength
           : (checks + symbolBits - 1) / symbolBits;
}

// The smallest tier that has room for these settings.
static int Settings_LeastTier(const Settings *self) {
    return Settings_WantsConfidence(self) ? Tier_Compact : Tier_Smallest;
}

static bool Settings_AreValid(const Settings *self) {
    return Settings_AreInRange(self) && Classes_AreValid(&self->classes);
}

// Whether they are valid, and ask for nothing that only a decoder with a workspace can do.
static bool Settings_SuitCrcRepair(const Settings *self) {
    return Settings_AreInRange(self) && self->order <= Order_Orbgrand1 && !Settings_WantsConfidence(self)
           && (self->burstCost | self->flipCost | self->llrScale) == 0
           && (self->classes.costs | self->classes.thresholdsLow | self->classes.thresholdsHigh) == 0;
}

static bool Settings_AreInRange(const Settings *self) {
    return self->order >= Order_Srgrand && self->order <= OrderSwitch_Last && (self->flags >> 5) == 0
           && (self->maxWeight | self->queryRate | self->maxMaskSize | self->maskSize | self->maskThreshold
               | self->burstCost | self->flipCost | self->llrScale)
              >= 0
           && self->queryRate <= CodeTable_MaxSymbolBits * FixedPoint_One
           && self->maskThreshold <= SoftKey_MaxMagnitude + 1 && self->burstCost <= Settings_MaxCost
           && self->flipCost <= Settings_MaxCost;
}

// ==== native-aot/Library/Abi/Arguments.cs ============================================================================

// Checks of what C passes in.

// Zero, or the error for a pointer to something made of 64-bit words.
static int Arguments_Check(void *pointer) {
    return pointer == NULL ? Error_Null : Arguments_IsMisaligned(pointer) ? Error_Alignment : 0;
}

static bool Arguments_IsMisaligned(void *pointer) {
    return ((size_t)pointer & 7) != 0;
}

static bool Arguments_AreZero(Words words, int count) {
    while (count > 0 && words[count - 1] == 0) {
        count--;
    }

    return count == 0;
}

// A size as an int that is past every limit if the size is, and that sums without overflow.
static int Arguments_Clamp(size_t size) {
    return size < Arguments_Huge ? (int)size : Arguments_Huge;
}

// ==== native-aot/Library/Abi/Handle.cs ===============================================================================

// Zero, or the reason why this is no decoder.
static NOINLINE int Handle_Check(Handle *handle) {
    int error = Arguments_Check(handle);
    return error < 0 ? error : handle->seal == Seals_Of(handle, HandleKind_Decoder) ? 0 : Error_Uninitialised;
}

// The error for a call that has either no decoder or a null buffer.
static NOINLINE int Handle_Refuse(Handle *handle) {
    int error = Handle_Check(handle);
    return error < 0 ? error : Error_Null;
}

// What Handle_Check tells, without a call.
static inline bool Handle_IsReady(Handle *handle) {
    return handle != NULL && !Arguments_IsMisaligned(handle) && handle->seal == Seals_Of(handle, HandleKind_Decoder);
}

// Points a decoder's buffers into its workspace.
static void Handle_LayOut(Handle *workspace, int length, int checks, int tier) {
    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.start = (Bytes)workspace;
    arena.bytesUsed = ((int)sizeof(Handle) + 7) & ~7;
    FrameDecoder_Allocate(&workspace->core, &arena, length, checks, tier);
}

// The bytes of a workspace.
static NOINLINE int Handle_Measure(int length, int checks, int tier) {
    FrameDecoder scratch;
    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.measuring = true;
    FrameDecoder_Allocate(&scratch, &arena, length, checks, tier);
    return (((int)sizeof(Handle) + 7) & ~7) + arena.bytesUsed;
}

// ==== native-aot/Library/Abi/Seals.cs ================================================================================

// Every handle starts with a seal made from its address and its kind, which no stray memory, moved workspace or handle
// of another kind will hold.

static inline size_t Seals_Of(void *handle, HandleKind kind) {
    return ~(size_t)handle - (size_t)kind;
}

// Zero, or why this is no handle of that kind, or the error for a null buffer.
static int Seals_Check(void *handle, HandleKind kind, bool lacksBuffer) {
    int error = Arguments_Check(handle);
    return error < 0 ? error
           : *(aliased_size_t *)handle != Seals_Of(handle, kind) ? Error_Uninitialised
           : lacksBuffer ? Error_Null
           : 0;
}

// ==== native-aot/Library/Abi/SoftOutputHandle.cs =====================================================================

// Clears the handle, points its buffers behind it, and returns the bytes of the whole.
static int SoftOutputHandle_LayOut(SoftOutputHandle *handle, int length, int listSize, bool measuring) {
    memset(handle, 0, sizeof(SoftOutputHandle));
    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.start = (Bytes)handle;
    arena.measuring = measuring;
    Arena_TakeBytes(&arena, (int)sizeof(SoftOutputHandle));
    PosteriorDecoder_Allocate(&handle->core, &arena, length, listSize);
    return arena.bytesUsed;
}

static bool SoftOutputOptions_AreValid(SoftOutputOptions *options) {
    return options->llrScale >= 0 && (options->flags & ~SoftFormat_AllFlags) == 0
           && options->visits <= VisitPlan_MaxVisits && options->listSize <= PosteriorDecoder_MaxListSize
           && Arguments_AreZero(options->reserved, SoftOutputOptions_ReservedWords);
}

// ==== native-aot/Library/Abi/Structs.cs ==============================================================================

// The structs of srgrand.h, which documents them; srgrand_result is the core's Outcome. A test compares the layouts.

// Fills in every setting, for a code with so many checks. Nothing is checked.
static void Options_CopyTo(Options *self, Settings *settings, int checks) {
    uint64_t budget = self->maxQueries;
    if (self->falseAcceptOneIn != 0) {
        uint64_t allowed = QueryBudget_ForFalseAccepts(checks, self->falseAcceptOneIn);
        budget = budget == 0 || allowed < budget ? allowed : budget;
    }

    settings->maxQueries = budget;
    settings->maxSteps = self->maxSteps;
    settings->classes.costs = self->classCosts[0];
    settings->classes.thresholdsLow = self->classThresholds[0];
    settings->classes.thresholdsHigh = self->classThresholds[1];
    settings->order = self->order;
    settings->flags = self->flags;
    settings->maxWeight = self->maxWeight;
    settings->queryRate = self->queryRate;
    settings->maxMaskSize = self->maxMaskSize;
    settings->maskSize = self->maskSize;
    settings->maskThreshold = self->maskThreshold;
    settings->burstCost = self->burstCost;
    settings->flipCost = self->flipCost;
    settings->llrScale = self->llrScale;
    settings->maxErrorChance = self->maxErrorChance;
    Settings_KeepWithin(settings, self->distance <= CodeTable_MaxLength ? (int)self->distance : -1);
}

// ==== shared/Receiving/AddressBook.cs ================================================================================

static void AddressBook_Allocate(AddressBook *self, Arena *arena) {
    self->slots = Arena_TakeInts(arena, AddressBook_Slots);
}

static void AddressBook_Clear(AddressBook *self) {
    self->count = 0;
    for (int slot = 0; slot < AddressBook_Slots; slot++) {
        self->slots[slot] = 0;
    }
}

static void AddressBook_Tick(AddressBook *self) {
    self->clock = (self->clock + 1) & ((AddressBook_Slots << AddressBook_SlotPeriodBits) - 1);
    int slot = self->clock >> AddressBook_SlotPeriodBits;
    if (SHL(slot, AddressBook_SlotPeriodBits) == self->clock && self->slots[slot] != 0) {
        bool expires = (self->slots[slot] >> AddressBook_LifeShift) == 1;
        self->slots[slot] = expires ? 0 : self->slots[slot] - (1 << AddressBook_LifeShift);
        self->count -= expires ? 1 : 0;
    }
}

static bool AddressBook_Has(const AddressBook *self, int address) {
    return address != 0 && (self->slots[AddressBook_SlotFor(self, address)] & AddressBook_AddressMask) == address;
}

static void AddressBook_Add(AddressBook *self, int address) {
    int slot = AddressBook_SlotFor(self, address);
    self->count += self->slots[slot] == 0 ? 1 : 0;
    self->slots[slot] = address | (AddressBook_Life << AddressBook_LifeShift);
}

// The slot that holds an address, or else the one with the least life among those that could.
static int AddressBook_SlotFor(const AddressBook *self, int address) {
    int first = (int)((((uint32_t)address * 0x9E3779B1u) >> 23) & (AddressBook_Slots - 1));
    int stalest = first;
    for (int probe = 0; probe < AddressBook_Probes; probe++) {
        int slot = (first + probe) & (AddressBook_Slots - 1);
        if ((self->slots[slot] & AddressBook_AddressMask) == address) {
            return slot;
        }

        stalest = self->slots[slot] < self->slots[stalest] ? slot : stalest;
    }

    return stalest;
}

// ==== shared/Receiving/Candidate.cs ==================================================================================

static bool Candidate_IsModeS(const Candidate *self) {
    return self->protocol.framing == Framing_ModeS;
}

static Overlay Candidate_Overlay(const Candidate *self) {
    return Candidate_IsModeS(self)
           ? ModeSParity_OverlayOf((int)(LineCode_Mirror(DataBits_Read(&self->data, 0), ModeSParity_FormatBits) & 31))
           : Overlay_None;
}

// The offset of the first symbol that bears on the frame or its flags.
static int Candidate_FirstOffset(const Candidate *self) {
    int offset = -LineCode_Degree(Protocol_Taps(&self->protocol)) - Candidate_FlagSymbols(self);
    return self->start + offset < SymbolRing_First(&self->ring) ? SymbolRing_First(&self->ring) - self->start : offset;
}

static int Candidate_EndOffset(const Candidate *self) {
    return self->data.count + Candidate_FlagSymbols(self);
}

static int Candidate_FlagSymbols(const Candidate *self) {
    return self->protocol.framing == Framing_Hdlc ? DataBits_FlagBits : 0;
}

static void Candidate_Allocate(Candidate *self, Arena *arena) {
    int symbols = Protocol_MostSymbols(&self->protocol) * Protocol_Frames(&self->protocol) + Candidate_History;
    SymbolRing_Allocate(&self->ring, arena,
                        self->protocol.framing == Framing_Hdlc && symbols < Candidate_LeastHdlcRing
                        ? Candidate_LeastHdlcRing
                        : symbols);
    DataBits_Allocate(&self->data, arena, &self->protocol);
    FrameCheck_Allocate(&self->check, arena, &self->protocol);
    Odds_Allocate(&self->odds, arena);
    self->frame = Arena_TakeBytes(arena, Bits_BytesFor(Protocol_MostBits(&self->protocol)));
    if (Candidate_IsModeS(self)) {
        AddressBook_Allocate(&self->modeS.heard, arena);
    }
}

static void Candidate_Prepare(Candidate *self) {
    FrameCheck_Prepare(&self->check, &self->protocol);
    Odds_Prepare(&self->odds);
    if (Candidate_IsModeS(self)) {
        AddressBook_Clear(&self->modeS.heard);
    }
}

static void Candidate_Load(Candidate *self, int start, int count, bool inverted) {
    self->start = start;
    DataBits_Load(&self->data, &self->protocol, &self->ring, start, count, inverted);
}

// Learns the odds from the frame as it was received, and from so many symbols before it.
static void Candidate_Fit(Candidate *self, int earlier) {
    self->fitOffset = -earlier < Candidate_FirstOffset(self) ? -earlier : Candidate_FirstOffset(self);
    Odds_Fit(&self->odds, &self->ring, self->start + self->fitOffset, self->start + Candidate_EndOffset(self),
             self->data.count);
}

// After a fit, takes the likelier value of each symbol that is not held, and sums the doubt.
static void Candidate_Weigh(Candidate *self) {
    Odds_Refine(&self->odds, &self->ring, self->start + self->fitOffset, self->start + Candidate_EndOffset(self));
    self->heldFrom = Candidate_EndOffset(self)
                     - (Candidate_Overlay(self) == Overlay_Interrogator ? ModeSParity_InterrogatorBits : 0);
    self->doubt = 0;
    self->givenCost = 0;
    self->givenFlips = 0;
    for (int offset = Candidate_FirstOffset(self); offset < Candidate_EndOffset(self); offset++) {
        int cost = Odds_CostAt(&self->odds, &self->ring, self->start + offset);
        self->doubt += Odds_DoubtOf(&self->odds, cost < 0 ? -cost : cost);
        if (cost < 0 && Candidate_IsHeld(self, offset)) {
            self->givenCost -= cost;
        } else if (cost < 0) {
            DataBits_Flip(&self->data, offset);
            self->givenFlips++;
        }
    }
}

// Whether a symbol gives the length or an interrogator's code, so that no search may flip it.
static bool Candidate_IsHeld(const Candidate *self, int offset) {
    return offset >= self->heldFrom
           || (LineCode_Effect(Protocol_Taps(&self->protocol), offset - self->fieldOffset) & self->fieldBits) != 0;
}

// Writes frame from bits that are well formed, and returns its syndrome.
static uint64_t Candidate_ReadFrame(Candidate *self) {
    DataBits_WriteFrame(&self->data, &self->protocol, self->frame);
    return FrameCheck_Syndrome(&self->check, &self->protocol, self->frame, DataBits_FrameBits(&self->data))
           | ((uint64_t)self->data.flagErrors << Candidate_FlagsAt);
}

// The one test that every frame passes before it is delivered.
static bool Candidate_Passes(const Candidate *self, uint64_t syndrome) {
    return Candidate_IsModeS(self) ? ModeSParity_Passes(&self->modeS, self->frame, syndrome) : syndrome == 0;
}

static bool Candidate_IsPlausible(Candidate *self, uint64_t syndrome) {
    return Candidate_IsModeS(self)
           ? ModeSParity_IsFamiliar(&self->modeS, self->frame, syndrome)
           : HeaderCheck_IsPlausible(&self->protocol, self->frame, DataBits_FrameBits(&self->data));
}

// A symbol's column is the XOR of those of the bits that it touches, in the frame last read.
static uint64_t Candidate_Column(Candidate *self, int offset) {
    uint64_t column = (uint64_t)DataBits_FlagEffect(&self->data, offset) << Candidate_FlagsAt;
    for (uint32_t taps = Protocol_Taps(&self->protocol); taps != 0 && offset < self->data.count; taps >>= 1, offset++) {
        if ((taps & 1) != 0 && offset >= 0) {
            column ^= FrameCheck_Column(&self->check, &self->protocol,
                                        DataBits_PositionOf(&self->data, &self->protocol, offset),
                                        DataBits_FrameBits(&self->data));
        }
    }

    return column;
}

// Flips the symbols of the pattern that a walk has stopped at, or flips them back.
static void Candidate_Flip(Candidate *self, CostWalk *walk) {
    for (int slot = 0; slot < walk->weight; slot++) {
        DataBits_Flip(&self->data, CostWalk_PositionOfFlip(walk, slot));
    }
}

// Counts, among what is given, flips of held symbols that were made before it was weighed.
static void Candidate_Give(Candidate *self, CostWalk *walk) {
    self->givenFlips += walk->weight;
    for (int slot = 0; slot < walk->weight; slot++) {
        self->givenCost += Odds_CostAt(&self->odds, &self->ring, self->start + CostWalk_PositionOfFlip(walk, slot));
    }
}

// How many more symbols differ from those received under a pattern, which may undo flips.
static int Candidate_FlipsOf(Candidate *self, CostWalk *walk) {
    int flips = 0;
    for (int slot = 0; slot < walk->weight; slot++) {
        flips += Odds_CostAt(&self->odds, &self->ring, self->start + CostWalk_PositionOfFlip(walk, slot)) < 0 ? -1 : 1;
    }

    return flips;
}

// ==== shared/Receiving/CountedFramer.cs ==============================================================================

// After a sync pattern comes a frame whose length is fixed or is given in its header. The pattern may have been a false
// one, with a true one just behind it, so the hunt does not skip what follows: it falls behind while the frame is
// awaited, and then goes on from where it was, or from the end of the frame if there was one.

static void CountedFramer_Allocate(CountedFramer *self, Arena *arena, Candidate *candidate) {
    if (candidate->protocol.framing != Framing_Fixed) {
        LengthField_Allocate(&self->frame.field, arena, &candidate->protocol);
        candidate->fieldOffset = self->frame.field.offset;
        candidate->fieldBits = self->frame.field.mask;
    }
}

static void CountedFramer_Restart(CountedFramer *self, Candidate *candidate) {
    SyncFinder_Restart(&self->sync);
    self->scan = candidate->ring.end;
    self->free = self->scan;
    self->due = self->scan - 1;
    self->stage = CountedFramer_Stage_Hunting;
    self->needed = self->scan + 1;
}

static void CountedFramer_BeginLap(CountedFramer *self, SymbolRing *ring) {
    self->scan = SymbolRing_Lapped(ring, self->scan);
    self->free = SymbolRing_Lapped(ring, self->free);
    self->due = SymbolRing_Lapped(ring, self->due);
    self->frame.start = SymbolRing_Lapped(ring, self->frame.start);
    self->needed = self->stage == CountedFramer_Stage_Finished ? INT_MAX : SymbolRing_Lapped(ring, self->needed);
}

// Whether the symbol that the ring has just taken gives it work to do.
static bool CountedFramer_Take(CountedFramer *self, Candidate *candidate) {
    if (self->stage == CountedFramer_Stage_Hunting && candidate->ring.end == self->needed) {
        CountedFramer_Hunt(self, candidate);
    }

    return candidate->ring.end >= self->needed;
}

// Goes on up to the next frame. At the end of a stream, it waits for nothing.
static bool CountedFramer_Work(CountedFramer *self, Candidate *candidate, Repair *repair, bool isEnding) {
    while (self->stage != CountedFramer_Stage_Finished
           && (candidate->ring.end >= self->needed || (isEnding && self->stage != CountedFramer_Stage_Hunting))) {
        if (self->stage == CountedFramer_Stage_Hunting) {
            CountedFramer_Hunt(self, candidate);
        } else if (self->stage == CountedFramer_Stage_AwaitingLength) {
            bool isWhole = candidate->ring.end >= self->needed;
            self->length = !isWhole
                           ? 0
                           : LengthField_Read(&self->frame.field, candidate, self->frame.start, self->sync.inverts);
            CountedFramer_Await(self, CountedFramer_Stage_AwaitingFrame, self->length);
        } else if (CountedFramer_TryFrame(self, candidate, repair)) {
            return true;
        }
    }

    return false;
}

static void CountedFramer_Hunt(CountedFramer *self, Candidate *candidate) {
    int syncBits = candidate->protocol.syncBits;
    if (syncBits != 0) {
        SyncFinder_Take(&self->sync, candidate, self->scan++);
        self->needed = self->scan + 1;
        if (self->scan - syncBits < self->free
            || !SyncFinder_Matches(&self->sync, candidate, self->scan, self->scan == self->due)) {
            return;
        }
    }

    self->frame.start = self->scan;
    self->frame.index = 0;
    if (candidate->protocol.framing == Framing_Fixed) {
        self->length = candidate->protocol.frameBits;
        CountedFramer_Await(self, CountedFramer_Stage_AwaitingFrame, self->length);
    } else {
        CountedFramer_Await(self, CountedFramer_Stage_AwaitingLength, LengthField_End(&self->frame.field));
    }
}

static void CountedFramer_Await(CountedFramer *self, CountedFramer_Stage stage, int symbols) {
    self->stage = stage;
    self->needed = self->frame.start + symbols;
}

static bool CountedFramer_TryFrame(CountedFramer *self, Candidate *candidate, Repair *repair) {
    bool delivered = self->stage == CountedFramer_Stage_AwaitingLongest
                     ? CountedRepair_TryOtherLengths(&self->frame, candidate, repair, &self->sync)
                     : CountedRepair_TryOwnLength(&self->frame, candidate, repair, &self->sync,
                                                  candidate->ring.end < self->needed ? 0 : self->length);
    if (!delivered && self->stage == CountedFramer_Stage_AwaitingFrame && candidate->protocol.framing != Framing_Fixed
        && ReceiverSettings_Repairs(&repair->settings)) {
        CountedFramer_Await(self, CountedFramer_Stage_AwaitingLongest, Protocol_MostBits(&candidate->protocol));
        return false;
    }

    repair->delivery.index = self->frame.index;
    self->free = delivered ? self->frame.start + candidate->data.count : self->free;
    CountedFramer_MoveOn(self, candidate);
    return delivered;
}

static void CountedFramer_MoveOn(CountedFramer *self, Candidate *candidate) {
    Protocol *protocol = &candidate->protocol;
    if (Candidate_IsModeS(candidate)) {
        AddressBook_Tick(&candidate->modeS.heard);
    }

    int left = ++self->frame.index;
    if (left < Protocol_Frames(protocol)) {
        self->frame.start += self->length;
        CountedFramer_Await(self, CountedFramer_Stage_AwaitingFrame, self->length);
        return;
    }

    // With no sync pattern, frames of one size follow each other, but frames of many sizes cannot.
    self->scan = protocol->syncBits == 0 ? self->frame.start + Protocol_MostBits(protocol) : self->scan;
    self->due = Protocol_Frames(protocol) > 1 && self->free > self->scan
                ? self->frame.start + self->length + protocol->syncBits
                : self->due;
    bool isFinished = protocol->syncBits == 0 && protocol->framing == Framing_LengthField;
    self->stage = isFinished ? CountedFramer_Stage_Finished : CountedFramer_Stage_Hunting;
    self->needed = isFinished ? INT_MAX : self->scan + 1;
}

// ==== shared/Receiving/CountedRepair.cs ==============================================================================

// The frame after a sync pattern is first tried at the length that it claims. If that fails, or gives a repair that is
// only just believed, the other lengths that a few flips would give are tried too, and the surest repair is delivered.

// Tries the length that a frame claims, or none if that is 0. True if no other need be tried.
static bool CountedRepair_TryOwnLength(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync,
                                       int length) {
    Meter_Start(&candidate->meter, ReceiverSettings_Steps(&repair->settings));
    self->bestAttempt = CountedRepair_NoAttempt;
    self->ownLength = length;
    if (length == 0) {
        return false;
    }

    Candidate_Load(candidate, self->start, length, sync->inverts);
    return Repair_TakeClean(repair, candidate)
           || (ReceiverSettings_Repairs(&repair->settings)
               && (!Candidate_IsModeS(candidate) || LengthField_AllowsRepair(&self->field, &candidate->protocol))
               && CountedRepair_Mend(self, candidate, repair, sync, false)
               && (candidate->protocol.framing == Framing_Fixed || CountedRepair_IsSure(self, repair, 0)));
}

// Tries the other lengths for which the ring has symbols. True if any length gave a frame.
static bool CountedRepair_TryOtherLengths(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync) {
    if (candidate->ring.end - self->start < Protocol_LeastBits(&candidate->protocol)) {
        return false;
    }

    if (CountedRepair_Guess(self, candidate, repair, sync, CountedRepair_NoAttempt)) {
        return true;
    }

    // There is room for only one frame, so the surest is made again.
    if (self->bestAttempt == 0) {
        Candidate_Load(candidate, self->start, self->ownLength, sync->inverts);
        return CountedRepair_Mend(self, candidate, repair, sync, false);
    }

    return self->bestAttempt != CountedRepair_NoAttempt
           && CountedRepair_Guess(self, candidate, repair, sync, self->bestAttempt);
}

// Makes every attempt until one is sure, or else only the one that is named.
static bool CountedRepair_Guess(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync, int only) {
    int attempt = 0;
    for (int flips = 1; flips <= CountedRepair_MostLengthFlips; flips++) {
        LengthField_StartGuessing(&self->field, candidate, self->start);
        int length;
        while ((length = LengthField_NextGuess(&self->field, candidate, flips)) != 0) {
            attempt++;
            if ((only != CountedRepair_NoAttempt && only != attempt) || self->start + length > candidate->ring.end
                || !Meter_Spend(&candidate->meter, length)) {
                continue;
            }

            Candidate_Load(candidate, self->start, length, sync->inverts);
            Candidate_Flip(candidate, &self->field.guess);
            if (CountedRepair_Mend(self, candidate, repair, sync, true)
                && (only != CountedRepair_NoAttempt || CountedRepair_IsSure(self, repair, attempt))) {
                return true;
            }
        }
    }

    return false;
}

static bool CountedRepair_IsSure(CountedRepair *self, Repair *repair, int attempt) {
    if (self->bestAttempt == CountedRepair_NoAttempt || repair->delivery.errorChance < self->bestChance) {
        self->bestAttempt = attempt;
        self->bestChance = repair->delivery.errorChance;
    }

    return self->bestChance <= CountedRepair_SureEnough;
}

static bool CountedRepair_Mend(CountedRepair *self, Candidate *candidate, Repair *repair, SyncFinder *sync,
                               bool isGuess) {
    // A signal may go in the middle of a batch, and leave noise where its frames should be.
    int end = self->start + candidate->data.count;
    bool isBatch = Protocol_Frames(&candidate->protocol) > 1;
    if (isBatch && sync->wasStrong
        ? !SymbolRing_IsSteady(&candidate->ring, self->start, end, CountedRepair_SteadinessAfterStrong)
        : !SymbolRing_IsSteady(&candidate->ring,
                               self->start - CountedRepair_Earlier(self, candidate, CountedRepair_RecentSymbols), end,
                               CountedRepair_SteadinessOfNoise)) {
        return false;
    }

    Candidate_Fit(candidate, CountedRepair_Earlier(self, candidate, CountedRepair_FitSymbols));
    Candidate_Weigh(candidate);
    if (isGuess) {
        Candidate_Give(candidate, &self->field.guess);
    }

    if (candidate->protocol.syncBits != 0) {
        return Repair_Mend(repair, candidate, sync->evidence - (isBatch ? CountedRepair_BatchBits * FixedPoint_One : 0),
                           CountedRepair_SignalBits);
    }

    int evidence = candidate->odds.isHard && !Candidate_IsModeS(candidate)
                   ? CountedRepair_VouchedBits
                   : CountedRepair_DetectedBits;
    int signalBits = Candidate_IsModeS(candidate) ? CountedRepair_ModeSSignalBits : CountedRepair_DetectedSignalBits;
    return Repair_Mend(repair, candidate, evidence * FixedPoint_One, signalBits);
}

// The symbols to add before a frame to make up a number, as far back as its sync pattern.
static int CountedRepair_Earlier(const CountedRepair *self, Candidate *candidate, int symbols) {
    int known = candidate->protocol.syncBits + self->index * candidate->data.count;
    int wanted = symbols - candidate->data.count;
    return wanted < 0 ? 0 : wanted < known ? wanted : known;
}

// ==== shared/Receiving/DataBits.cs ===================================================================================

// Between its flags, HDLC puts a 0 after any five 1s, so that data never looks like the flag 01111110. A wrong symbol
// may make or break such a run, which moves every bit after it: 0111110 loses its last bit, and 0110110 does not. Only
// the bits around a flip can be affected, so the counts of stuffed bits and of illegal runs are kept up to date from a
// small window, and the frame is unstuffed only for guesses that leave whole bytes.

static int DataBits_FrameBits(const DataBits *self) {
    return self->count - self->stuffed;
}

static void DataBits_Allocate(DataBits *self, Arena *arena, Protocol *protocol) {
    self->taps = Protocol_Taps(protocol);
    self->isHdlc = protocol->framing == Framing_Hdlc;
    self->words = Arena_TakeHalves(arena, (Protocol_MostSymbols(protocol) >> 5) + 5);
    self->stuffedBefore = Arena_TakeIndices(arena, self->isHdlc ? (Protocol_MostSymbols(protocol) >> 5) + 1 : 0);
}

// Reads a candidate. It is `inverted` if its sync pattern was.
static void DataBits_Load(DataBits *self, Protocol *protocol, SymbolRing *ring, int start, int count, bool inverted) {
    uint32_t inversion = Protocol_Has(protocol, Protocol_InvertsBits) != inverted ? UINT32_MAX : 0;
    uint32_t before = SymbolRing_Pack(ring, start - 32);
    self->count = count;
    self->words[0] = 0;
    self->words[1] = 0;
    int word = DataBits_Margin >> 5;
    for (int offset = 0; offset < count; offset += 32) {
        uint32_t symbols = SymbolRing_Pack(ring, start + offset);
        self->words[word++] =
            (LineCode_Decode(self->taps, before, symbols) ^ inversion) & DataBits_Inside(self, offset);
        before = symbols;
    }

    self->words[word] = 0;
    self->words[word + 1] = 0;

    DataBits_Dewhiten(self, protocol);
    self->flagErrors = 0;
    self->stuffed = 0;
    self->illegal = 0;
    for (int offset = 0; offset < count && self->isHdlc; offset += 32) {
        DataBits_Tally(self, offset, 1);
    }
}

// Reads the flags too, where they may be damaged.
static void DataBits_LoadFlags(DataBits *self, Protocol *protocol, SymbolRing *ring, int start) {
    uint32_t flag = Protocol_Has(protocol, Protocol_InvertsBits) ? ~DataBits_Flag : DataBits_Flag;
    self->flagErrors = DataBits_ErrorsOfFlag(self, ring, start, flag)
                       | (DataBits_ErrorsOfFlag(self, ring, start + self->count + DataBits_FlagBits, flag)
                          << DataBits_FlagBits);
}

// Whether the bits are a frame of a length that the protocol has.
static bool DataBits_IsWellFormed(const DataBits *self, Protocol *protocol) {
    return !self->isHdlc
           || (self->illegal == 0 && (DataBits_FrameBits(self) & 7) == 0
               && DataBits_FrameBits(self) >= Protocol_LeastBits(protocol)
               && DataBits_FrameBits(self) <= Protocol_MostBits(protocol));
}

// 32 bits, the first lowest.
static uint32_t DataBits_Read(const DataBits *self, int offset) {
    int word = (offset + DataBits_Margin) >> 5;
    return (self->words[word] >> (offset & 31)) | ((self->words[word + 1] << 1) << (31 - (offset & 31)));
}

// Flips a symbol, or flips it back.
static void DataBits_Flip(DataBits *self, int offset) {
    DataBits_Tally(self, offset, -1);
    DataBits_Toggle(self, offset);
    DataBits_Tally(self, offset, 1);
    self->flagErrors ^= DataBits_FlagEffect(self, offset);
}

// Whether flipping a symbol would change which bits are stuffed, or touch one that is.
static bool DataBits_Restuffs(const DataBits *self, int offset) {
    if (!self->isHdlc) {
        return false;
    }

    uint32_t followers = DataBits_AfterRuns(self, offset);
    DataBits_Toggle(self, offset);
    bool moves = DataBits_AfterRuns(self, offset) != followers;
    DataBits_Toggle(self, offset);
    return moves || (followers & self->taps) != 0;
}

// Writes the frame, without its stuffing, with position 0 as the top bit of its first byte.
static void DataBits_WriteFrame(const DataBits *self, Protocol *protocol, Bytes frame) {
    uint64_t pending = 0;
    int pendingBits = 0;
    int written = 0;
    for (int offset = 0; offset < self->count; offset += 32) {
        uint32_t bits = DataBits_Read(self, offset);
        int count = self->count - offset < 32 ? self->count - offset : 32;
        if (self->isHdlc) {
            self->stuffedBefore[offset >> 5] = (uint16_t)(offset - SHL(written, 3) - pendingBits);
            for (uint32_t stuffed = DataBits_AfterRuns(self, offset); stuffed != 0;
                 stuffed = (stuffed & (stuffed - 1)) >> 1, count--) {
                uint32_t below = ~stuffed & (stuffed - 1);
                bits = (bits & below) | ((bits >> 1) & ~below);
            }
        }

        pending |= (uint64_t)bits << (pendingBits & 63);
        int kept = offset + 32 < self->count ? 7 : 0;
        for (pendingBits += count; pendingBits > kept; pendingBits -= 8, pending >>= 8) {
            uint32_t value = (uint32_t)(pending & 0xFF);
            frame[written++] = (uint8_t)(Protocol_Has(protocol, Protocol_LowBitFirst)
                                         ? value
                                         : LineCode_MirrorBytes(value));
        }
    }
}

// The position in the frame last written of a bit that is not stuffed.
static int DataBits_PositionOf(const DataBits *self, Protocol *protocol, int offset) {
    if (self->isHdlc) {
        uint32_t earlier = DataBits_AfterRuns(self, offset & ~31) & ((1u << (offset & 31)) - 1);
        offset -= self->stuffedBefore[offset >> 5] + (earlier == 0 ? 0 : PortableKernels_PopCount_uint(earlier));
    }

    return Protocol_Has(protocol, Protocol_LowBitFirst) ? offset ^ 7 : offset;
}

// What flipping a symbol does to flagErrors.
static uint32_t DataBits_FlagEffect(const DataBits *self, int offset) {
    return !self->isHdlc
           ? 0
           : (LineCode_Effect(self->taps, offset + DataBits_FlagBits) & 0xFF)
             | ((LineCode_Effect(self->taps, offset - self->count) & 0xFF) << DataBits_FlagBits);
}

// Which of 32 bits belong to the candidate.
static uint32_t DataBits_Inside(const DataBits *self, int offset) {
    return LineCode_Effect(UINT32_MAX, offset < 0 ? -offset : 0)
           & LineCode_Effect(UINT32_MAX, offset + 32 > self->count ? self->count - offset - 32 : 0);
}

// Which of 32 bits follow five 1s. Such a bit is stuffed if it is 0, and illegal if it is 1.
static uint32_t DataBits_AfterRuns(const DataBits *self, int offset) {
    uint64_t bits =
        DataBits_Read(self, offset - DataBits_Run) | ((uint64_t)DataBits_Read(self, offset) << DataBits_Run);
    uint64_t pairs = bits & (bits >> 1);
    uint32_t followers = (uint32_t)(pairs & (pairs >> 2) & (bits >> 4) & UINT32_MAX);
    return followers == 0 ? 0 : followers & DataBits_Inside(self, offset);
}

static void DataBits_Tally(DataBits *self, int offset, int sign) {
    uint32_t followers = self->isHdlc ? DataBits_AfterRuns(self, offset) : 0;
    if (followers != 0) {
        self->illegal += sign * PortableKernels_PopCount_uint(followers & DataBits_Read(self, offset));
        self->stuffed += sign * PortableKernels_PopCount_uint(followers & ~DataBits_Read(self, offset));
    }
}

static void DataBits_Toggle(const DataBits *self, int offset) {
    uint32_t change = self->taps & DataBits_Inside(self, offset);
    int word = (offset + DataBits_Margin) >> 5;
    self->words[word] ^= change << (offset & 31);
    self->words[word + 1] ^= (change >> 1) >> (31 - (offset & 31));
}

static uint32_t DataBits_ErrorsOfFlag(const DataBits *self, SymbolRing *ring, int end, uint32_t flag) {
    return ((LineCode_Decode(self->taps, 0, SymbolRing_Pack(ring, end - 32)) >> (32 - DataBits_FlagBits)) ^ flag)
           & 0xFF;
}

// The seed is the start of the sequence, and each later bit is the XOR of those that the polynomial picks.
static void DataBits_Dewhiten(const DataBits *self, Protocol *protocol) {
    int top = LineCode_Degree(protocol->whiteningPoly) - 1;
    int mirror = Protocol_Has(protocol, Protocol_WhiteningMirrored) ? 7 : 0;
    uint32_t state = protocol->whiteningSeed;
    for (int offset = 0; offset < self->count && state != 0; offset++) {
        self->words[(offset + DataBits_Margin) >> 5] ^= (state & 1) << ((offset ^ mirror) & 31);
        state = (state >> 1) | (LineCode_Latest(protocol->whiteningPoly, state) << (top & 31));
    }
}

// ==== shared/Receiving/Equaliser.cs ==================================================================================

// A receiver's filters smear each symbol into its neighbours, and colour the noise. In GMSK a lone 1 between two 0s is
// weak even without noise, so a weak 0 between two 0s is very likely that lone 1. What the two neighbours add to a
// symbol is learnt from the frame itself, by least squares, and taken away. Each neighbour counts twice: as the symbol
// that it probably is, for the smear, and as it was received, for the noise. On real recordings this halves the errors
// that are left to guess. Where it explains no more than chance would, it is not used.

// Learns from some symbols, whose costs are their magnitudes times a scale over 256.
static void Equaliser_Learn(Equaliser *self, SymbolRing *ring, int from, int to, int scale) {
    self->from = from;
    self->to = to;
    self->scale = scale;

    // The sums of products of y, its decision t, and the neighbours' decisions d and values r.
    int tt = 0;
    int td = 0;
    int tr = 0;
    int dd = 0;
    int dr = 0;
    int rr = 0;
    int ty = 0;
    int dy = 0;
    int ry = 0;
    int yy = 0;
    int before = 0;
    int y = Equaliser_Value(self, ring, from);
    for (int index = from; index < to; index++) {
        int after = Equaliser_Value(self, ring, index + 1);
        int t = Equaliser_Decision(self, y);
        int d = Equaliser_Decision(self, before) + Equaliser_Decision(self, after);
        int r = before + after;
        tt += t * t;
        td += t * d;
        tr += t * r;
        dd += d * d;
        dr += d * r;
        rr += r * r;
        ty += t * y;
        dy += d * y;
        ry += r * y;
        yy += y * y;
        before = y;
        y = after;
    }

    // What the symbol's own decision explains comes out of every sum, which leaves two unknowns.
    Equaliser_Solve(self, Equaliser_Without(dd, td, td, tt), Equaliser_Without(dr, td, tr, tt),
                    Equaliser_Without(rr, tr, tr, tt), Equaliser_Without(dy, td, ty, tt),
                    Equaliser_Without(ry, tr, ty, tt), Equaliser_Without(yy, ty, ty, tt));
}

static int Equaliser_At(const Equaliser *self, SymbolRing *ring, int index) {
    if (!self->isActive) {
        return SymbolRing_At(ring, index);
    }

    int before = Equaliser_Value(self, ring, index - 1);
    int after = Equaliser_Value(self, ring, index + 1);
    int value = Equaliser_Value(self, ring, index) * (1 << Equaliser_WeightBits)
                - self->decidedWeight * (Equaliser_Decision(self, before) + Equaliser_Decision(self, after))
                - self->receivedWeight * (before + after);
    int magnitude = ((value < 0 ? -value : value) + (1 << (Equaliser_WeightBits - 1))) >> Equaliser_WeightBits;
    return SHL(magnitude < Equaliser_GreatestMagnitude ? magnitude : Equaliser_GreatestMagnitude, 1)
           | (value < 0 ? 1 : 0);
}

static int64_t Equaliser_Quotient(int64_t dividend, int64_t divisor) {
    int64_t size = (int64_t)(((uint64_t)(dividend < 0 ? -dividend : dividend) / (uint64_t)(divisor + 1)) & INT64_MAX);
    return dividend < 0 ? -size : size;
}

static int64_t Equaliser_Without(int sum, int first, int second, int own) {
    return sum - Equaliser_Quotient((int64_t)first * second, own);
}

static int Equaliser_Weight(int64_t numerator, int64_t determinant) {
    int64_t weight = Equaliser_Quotient(numerator, determinant >> Equaliser_WeightBits);
    return (int)(weight > Equaliser_GreatestWeight ? Equaliser_GreatestWeight
                 : weight < -Equaliser_GreatestWeight ? -Equaliser_GreatestWeight
                 : weight);
}

static void Equaliser_Solve(Equaliser *self, int64_t dd, int64_t dr, int64_t rr, int64_t dy, int64_t ry, int64_t yy) {
    // A little is added to the diagonal, or a run of alternating symbols would leave the weights to chance.
    dd += (dd >> Equaliser_RidgeBits) + 1;
    rr += (rr >> Equaliser_RidgeBits) + 1;
    int64_t determinant = dd * rr - dr * dr;
    self->isActive = determinant > 0;
    if (self->isActive) {
        self->decidedWeight = Equaliser_Weight(dy * rr - ry * dr, determinant);
        self->receivedWeight = Equaliser_Weight(ry * dd - dy * dr, determinant);
        int64_t explained = (self->decidedWeight * dy + self->receivedWeight * ry) >> Equaliser_WeightBits;
        self->isActive = explained * (self->to - self->from) > Equaliser_LeastGain * yy;
    }
}

static int Equaliser_Value(const Equaliser *self, SymbolRing *ring, int index) {
    int symbol = index >= self->from && index < self->to ? SymbolRing_At(ring, index) : 0;
    return (symbol & 1) != 0 ? -(symbol >> 1) : symbol >> 1;
}

static int Equaliser_Decision(const Equaliser *self, int value) {
    int decision = (value * self->scale) >> 6;
    return decision > Equaliser_Sure ? Equaliser_Sure : decision < -Equaliser_Sure ? -Equaliser_Sure : decision;
}

// ==== shared/Receiving/Filler.cs =====================================================================================

// Of POCSAG's two million codewords, one is sent whenever there is nothing to say. It is so much likelier than any
// other that it is worth weighing however many flips it needs, or a damaged idle word might be repaired into a message.

// Offers a verdict the protocol's filler frame.

static void Filler_Offer(Candidate *candidate, Verdict *verdict) {
    int bits = candidate->data.count;
    int cost = 0;
    int flips = candidate->givenFlips;
    DataBits_WriteFrame(&candidate->data, &candidate->protocol, candidate->frame);
    for (int offset = 0; offset < bits; offset++) {
        int position = DataBits_PositionOf(&candidate->data, &candidate->protocol, offset);
        bool isSet = ((candidate->protocol.filler >> ((bits - 1 - position) & 63)) & 1) != 0;
        if (Bits_IsSet(candidate->frame, position) != isSet) {
            int flipCost = Odds_CostAt(&candidate->odds, &candidate->ring, candidate->start + offset);
            cost += flipCost < 0 ? -flipCost : flipCost;
            flips += flipCost < 0 ? -1 : 1;
            Bits_Flip(candidate->frame, position);
        }
    }

    if (Candidate_Passes(candidate,
                         FrameCheck_Syndrome(&candidate->check, &candidate->protocol, candidate->frame, bits))) {
        int favour = (bits - candidate->check.checks - Filler_ShareBits) * FixedPoint_One;
        cost = candidate->doubt + SHL(cost, Odds_ToFixed) - favour;
        Verdict_Offer(verdict, candidate->frame, bits, flips, cost, false);
    }
}

// ==== shared/Receiving/FlagFinder.cs =================================================================================

// Eight bits are too few to correlate with, since one stretch in 28 is within a flip of a flag. So a damaged flag
// counts only if one or two weak symbols would mend it, and if the symbols around it are mostly strong, as a signal's
// are and noise's are not. This is the work done for every symbol, so it is all shifts and masks.

static void FlagFinder_Restart(FlagFinder *self, Protocol *protocol) {
    self->taps = Protocol_Taps(protocol);
    self->mirroredTaps = LineCode_Mirror(self->taps, 32);
    self->inReach = 0;
    for (int bit = 0; bit < DataBits_FlagBits; bit++) {
        self->inReach |= self->taps << bit;
    }

    self->inversion = Protocol_Has(protocol, Protocol_InvertsBits) ? 1u : 0u;
    self->symbols = 0;
    self->bits = UINT32_MAX;
    self->weak = 0;
    self->weakCount = 0;
    self->doubtful = 0;
    self->level = 0;
}

static inline Sighting FlagFinder_Take(FlagFinder *self, int symbol) {
    int magnitude = symbol >> 1;
    self->sum = (self->sum + magnitude) & Marks_TotalMask;
    self->squares = (self->squares + magnitude * magnitude) & Marks_TotalMask;
    self->level += magnitude - (self->level >> 5);

    uint32_t isWeak = magnitude * FlagFinder_WeakRatio < self->level ? 1u : 0u;
    self->weakCount = self->weakCount + isWeak - (self->weak >> 31);
    self->weak = (self->weak << 1) | isWeak;
    self->doubtful = (self->doubtful << 1) | ((self->weak & self->taps) != 0 ? 1u : 0u);
    self->symbols = (self->symbols << 1) | (uint32_t)(symbol & 1);
    self->bits = (self->bits << 1) | (LineCode_Latest(self->taps, self->symbols) ^ self->inversion);
    if ((self->bits & 0x7F) == 0x3F) {
        self->longRuns = (self->longRuns + 1) & Marks_TotalMask;
    }

    uint32_t wrong = (self->bits ^ DataBits_Flag) & 0xFF;
    return wrong == 0 ? Sighting_Flag
           : self->weakCount <= FlagFinder_MostWeakOf32 && (wrong & ~self->doubtful) == 0
             && FlagFinder_WeakSymbolsExplain(self, wrong)
                 ? Sighting_DamagedFlag
           : (self->bits & 0xFF) == 0x7F ? Sighting_Abort
           : Sighting_Nothing;
}

// Whether the 16 bits before the last 8 look like flags or like the protocol's preamble.
static bool FlagFinder_FollowsPreamble(const FlagFinder *self, Protocol *protocol) {
    uint32_t preamble = (uint32_t)(protocol->preamble & 0xFFFF);
    return FlagFinder_Follows(self, DataBits_Flag * 0x101)
           || (protocol->preambleBits >= 16
               && (FlagFinder_Follows(self, preamble) || FlagFinder_Follows(self, ~preamble)));
}

static bool FlagFinder_Follows(const FlagFinder *self, uint32_t pattern) {
    uint32_t wrong = ((self->bits >> 8) ^ pattern) & 0xFFFF;
    return PortableKernels_PopCount_uint(wrong) <= 5
           && PortableKernels_PopCount_uint(wrong & ~(self->doubtful >> 8)) <= 1;
}

static bool FlagFinder_WeakSymbolsExplain(const FlagFinder *self, uint32_t wrong) {
    if (PortableKernels_PopCount_uint(wrong) > FlagFinder_MostWrongBits) {
        return false;
    }

    // Each byte holds what a weak symbol already seen does to the last 8 bits.
    uint32_t effects = 0;
    for (uint32_t weak = self->weak & self->inReach; weak != 0; weak &= weak - 1) {
        uint32_t effect = (self->mirroredTaps >> ((31 - CKernels_LowestBit_uint(weak)) & 31)) & 0xFF;
        uint32_t rest = effect ^ wrong;
        for (uint32_t others = effects; rest != 0 && others != 0; others >>= 8) {
            rest = (others & 0xFF) == rest ? 0 : rest;
        }

        if (rest == 0) {
            return true;
        }

        effects = (effects << 8) | effect;
    }

    return false;
}

// ==== shared/Receiving/FrameCheck.cs =================================================================================

// A frame's check is a CRC, worked out on the spot because the frame's length varies, or the table of a block code.
// Either gives a syndrome, and a column for each bit. A CRC's column is a power of x, so every 32nd power is kept and
// the rest are a few steps from one of those.

static void FrameCheck_Allocate(FrameCheck *self, Arena *arena, Protocol *protocol) {
    bool isCrc = self->code.length == 0;
    self->nibbles = Arena_TakeHalves(arena, isCrc ? 16 : 0);
    self->powers = Arena_TakeHalves(arena, isCrc ? (Protocol_MostBits(protocol) >> 5) + 1 : 0);

    // If a symbol always changes an even number of bits, a check on the parity of the whole frame never fails.
    bool hasParity = Protocol_Has(protocol, Protocol_EvenParity);
    bool checksParity = isCrc ? hasParity || CKernels_Parity(protocol->crcPoly) != 0 : self->code.evenWeight != 0;
    self->checks = (isCrc ? protocol->crcWidth + (hasParity ? 1 : 0) : self->code.checks)
                   - (checksParity && CKernels_Parity(Protocol_Taps(protocol)) == 0 ? 1 : 0);
}

static void FrameCheck_Prepare(FrameCheck *self, Protocol *protocol) {
    if (self->code.length != 0) {
        return;
    }

    self->poly = protocol->crcPoly << ((32 - protocol->crcWidth) & 31);
    for (int nibble = 0; nibble < 16; nibble++) {
        self->nibbles[nibble] = FrameCheck_TimesX(self, FrameCheck_TimesX(self, (uint32_t)nibble << 28, 2), 2);
    }

    self->powers[0] = 1u << ((32 - protocol->crcWidth) & 31);
    for (int i = 0; i < (Protocol_MostBits(protocol) >> 5); i++) {
        self->powers[i + 1] = FrameCheck_TimesX(self, self->powers[i], 32);
    }
}

static uint64_t FrameCheck_Syndrome(const FrameCheck *self, Protocol *protocol, Bytes frame, int bits) {
    if (self->code.length != 0) {
        return Code_Syndrome(&self->code, frame);
    }

    int width = protocol->crcWidth;
    int messageEnd = FrameCheck_MessageEnd(protocol, bits);
    bool reflects = (protocol->crcFlags & CrcCode_ReflectIn) != 0;
    uint32_t register_ = protocol->crcInit << ((32 - width) & 31);
    for (int position = SHL(protocol->uncheckedBytes, 3); position < messageEnd; position += 8) {
        int count = messageEnd - position < 8 ? messageEnd - position : 8;
        uint32_t value = reflects ? LineCode_MirrorBytes(frame[position >> 3]) : frame[position >> 3];
        register_ = FrameCheck_TimesX(self, register_ ^ ((value >> ((8 - count) & 31)) << ((32 - count) & 31)), count);
    }

    uint32_t stored = protocol->crcXorOut;
    for (int place = 0; place < width; place++) {
        stored ^= Bits_IsSet(frame, messageEnd + place) ? 1u << (FrameCheck_ValueBit(protocol, place) & 31) : 0;
    }

    bool isReflected = (protocol->crcFlags & CrcCode_ReflectOut) != 0;
    register_ ^= isReflected ? LineCode_Mirror(stored, 32) : stored << ((32 - width) & 31);
    return Protocol_Has(protocol, Protocol_EvenParity) && FrameCheck_IsOdd(frame, protocol->uncheckedBytes, bits)
           ? register_ | FrameCheck_ParityColumn
           : register_;
}

// What flipping a position does to the syndrome of a frame of so many bits.
static uint64_t FrameCheck_Column(const FrameCheck *self, Protocol *protocol, int position, int bits) {
    if (self->code.length != 0) {
        return self->code.table[self->code.firstColumn + position];
    }

    int width = protocol->crcWidth;
    int place = position - FrameCheck_MessageEnd(protocol, bits);
    if (position < SHL(protocol->uncheckedBytes, 3) || place >= width) {
        return place >= width ? FrameCheck_ParityColumn : 0;
    }

    int exponent = place < 0 ? width - 1 - ((protocol->crcFlags & CrcCode_ReflectIn) != 0 ? place ^ 7 : place)
                   : (protocol->crcFlags & CrcCode_ReflectOut) != 0 ? width - 1 - FrameCheck_ValueBit(protocol, place)
                   : FrameCheck_ValueBit(protocol, place);
    uint64_t column = FrameCheck_TimesX(self, self->powers[exponent >> 5], exponent & 31);
    return Protocol_Has(protocol, Protocol_EvenParity) ? column | FrameCheck_ParityColumn : column;
}

static int FrameCheck_MessageEnd(Protocol *protocol, int bits) {
    return bits - protocol->crcWidth - (Protocol_Has(protocol, Protocol_EvenParity) ? 1 : 0);
}

// The bit of the CRC's value that lies at a place in its field. A reflected CRC is usually stored low byte first.
static int FrameCheck_ValueBit(Protocol *protocol, int place) {
    return ((protocol->crcFlags & CrcCode_ReflectOut) != 0) != ((protocol->crcFlags & CrcCode_SwapBytes) != 0)
           ? place ^ 7
           : protocol->crcWidth - 1 - place;
}

static bool FrameCheck_IsOdd(Bytes frame, int firstByte, int bits) {
    uint32_t sum = 0;
    for (int i = Bits_BytesFor(bits) - 1; i >= firstByte; i--) {
        sum ^= frame[i];
    }

    return CKernels_Parity(sum) != 0;
}

static uint32_t FrameCheck_TimesX(const FrameCheck *self, uint32_t register_, int times) {
    for (; times >= 4; times -= 4) {
        register_ = (register_ << 4) ^ self->nibbles[(int)(register_ >> 28)];
    }

    for (; times > 0; times--) {
        register_ = (register_ << 1) ^ ((register_ >> 31) != 0 ? self->poly : 0);
    }

    return register_;
}

// ==== shared/Receiving/Guesser.cs ====================================================================================

// Most flips leave a frame's shape alone, and then the search is the usual one: choose listed columns whose XOR is the
// syndrome. A flip that changes the stuffing moves the bits after it, and has no column. So the weak symbols are sorted
// into the two kinds. Each affordable set of the second kind is tried in earnest, and if it leaves whole bytes, the
// first kind are searched in that shape with what is left of the cost. A find is checked again from the bits.

// The steps to write a frame and to take its syndrome.
static int Guesser_ReadingSteps(Candidate *candidate) {
    return Guesser_FrameSteps + (candidate->data.count >> 3);
}

static void Guesser_Allocate(Guesser *self, Arena *arena, int capacity, bool isHdlc) {
    CostWalk_Allocate(&self->shapes, arena, isHdlc ? capacity : 0, false);
    CostWalk_Allocate(&self->flips, arena, capacity, true);
}

// Tries patterns of up to so many flips. False if the cap on steps ended that early.
static bool Guesser_Run(Guesser *self, Candidate *candidate, WeakList *weak, Verdict *verdict, int mostFlips) {
    if (!Meter_Spend(&candidate->meter, weak->count * Guesser_FlipSteps)) {
        return false;
    }

    self->shapes.count = 0;
    self->flips.count = 0;
    for (int rank = 0; rank < weak->count; rank++) {
        int cost = Odds_Cost(&candidate->odds, WeakList_MagnitudeAt(weak, rank));
        if (DataBits_Restuffs(&candidate->data, WeakList_OffsetAt(weak, rank))) {
            CostWalk_Add(&self->shapes, WeakList_OffsetAt(weak, rank), cost);
        } else {
            CostWalk_Add(&self->flips, WeakList_OffsetAt(weak, rank), cost);
        }
    }

    CostWalk_Start(&self->shapes, 0, 0, self->limit);
    SearchEnd end;
    while ((end = CostWalk_Next(&self->shapes, &candidate->meter, mostFlips)) == SearchEnd_Found) {
        if (!Meter_Spend(&candidate->meter, 2 * Guesser_FlipSteps * self->shapes.weight)) {
            return false;
        }

        Candidate_Flip(candidate, &self->shapes);
        bool finished = !DataBits_IsWellFormed(&candidate->data, &candidate->protocol)
                        || Guesser_SearchShape(self, candidate, verdict, mostFlips - self->shapes.weight);
        Candidate_Flip(candidate, &self->shapes);
        self->shapes.limit = self->limit;
        if (!finished) {
            return false;
        }
    }

    return end == SearchEnd_NotFound;
}

static bool Guesser_SearchShape(Guesser *self, Candidate *candidate, Verdict *verdict, int mostFlips) {
    int affordable = 0;
    while (mostFlips > 0 && affordable < self->flips.count
           && self->flips.costs[affordable] <= self->limit - self->shapes.cost) {
        affordable++;
    }

    int columnSteps = Guesser_TapSteps * PortableKernels_PopCount_uint(Protocol_Taps(&candidate->protocol));
    if (!Meter_Spend(&candidate->meter, Guesser_ReadingSteps(candidate) + affordable * columnSteps)) {
        return false;
    }

    uint64_t syndrome = Candidate_ReadFrame(candidate);
    CostWalk_Start(&self->flips, syndrome, self->compared, self->limit - self->shapes.cost);
    for (int index = 0; index < affordable; index++) {
        self->flips.columns[index] = Candidate_Column(candidate, self->flips.positions[index]);
    }

    SearchEnd end;
    while ((end = CostWalk_Next(&self->flips, &candidate->meter, mostFlips)) == SearchEnd_Found) {
        // Where the syndrome is an address, the walk stops at every pattern.
        if (!Meter_Spend(&candidate->meter, 1)
            || ((self->compared != 0 || Candidate_Passes(candidate, self->flips.rest))
                && !Guesser_Offer(self, candidate, verdict))) {
            return false;
        }
    }

    return end == SearchEnd_NotFound;
}

static bool Guesser_Offer(Guesser *self, Candidate *candidate, Verdict *verdict) {
    if (!Meter_Spend(&candidate->meter,
                     2 * Guesser_FlipSteps * self->flips.weight + 2 * Guesser_ReadingSteps(candidate))) {
        return false;
    }

    Candidate_Flip(candidate, &self->flips);
    if (DataBits_IsWellFormed(&candidate->data, &candidate->protocol)) {
        uint64_t syndrome = Candidate_ReadFrame(candidate);
        int cost = self->shapes.cost + self->flips.cost;
        if (Candidate_Passes(candidate, syndrome)) {
            Verdict_Offer(verdict, candidate->frame, DataBits_FrameBits(&candidate->data),
                          candidate->givenFlips + Candidate_FlipsOf(candidate, &self->shapes)
                          + Candidate_FlipsOf(candidate, &self->flips),
                          candidate->doubt + SHL(candidate->givenCost + cost, Odds_ToFixed),
                          Candidate_IsPlausible(candidate, syndrome));
            self->limit = cost + Guesser_RivalCost < self->limit ? cost + Guesser_RivalCost : self->limit;
            self->flips.limit = self->limit - self->shapes.cost;
        }
    }

    Candidate_Flip(candidate, &self->flips);
    return true;
}

// ==== shared/Receiving/HdlcFramer.cs =================================================================================

// An HDLC frame lies between two flags, but noise can damage a flag or make one. So the framer keeps a few places where
// a frame may have begun, and a few where one may have ended. It waits until it is plain that no clean frame covers
// them, which is at the next flag or abort, and then tries each end with each start.

static void HdlcFramer_Allocate(HdlcFramer *self, Arena *arena) {
    Marks_Allocate(&self->starts, arena, HdlcFramer_Remembered);
    Marks_Allocate(&self->ends, arena, HdlcFramer_Remembered);
}

static void HdlcFramer_Restart(HdlcFramer *self, Candidate *candidate) {
    FlagFinder_Restart(&self->finder, &candidate->protocol);
    self->starts.count = 0;
    self->ends.count = 0;
    self->lastFlag = -2 * candidate->ring.size;
}

static void HdlcFramer_BeginLap(HdlcFramer *self, SymbolRing *ring) {
    Marks_BeginLap(&self->starts, ring);
    Marks_BeginLap(&self->ends, ring);
    self->lastFlag = SymbolRing_Lapped(ring, self->lastFlag);
}

// Looks at the symbol that the ring has just taken. True if there is now work to do.
static inline bool HdlcFramer_Take(HdlcFramer *self, Candidate *candidate, int symbol) {
    Sighting sighting = FlagFinder_Take(&self->finder, symbol);
    return sighting != Sighting_Nothing && HdlcFramer_Note(self, candidate, sighting);
}

// Tries the ends that are waiting, up to the first that gives a frame.
static bool HdlcFramer_Work(HdlcFramer *self, Candidate *candidate, Repair *repair, bool isEnding) {
    if (!self->isBusy && !isEnding) {
        return false;
    }

    if (self->hasPlainPair) {
        self->hasPlainPair = false;
        if (HdlcFramer_TryPlainPair(self, candidate, repair)) {
            self->ends.count = 0;
            HdlcFramer_DropStartsBefore(self, self->lastFlag);
            return true;
        }
    }

    while (self->ends.count > 0 && ReceiverSettings_Repairs(&repair->settings)) {
        bool delivered =
            !HdlcFramer_SignalGoesOn(self, candidate->ring.end) && HdlcFramer_TryOldestEnd(self, candidate, repair);
        Marks_Remove(&self->ends, 0);
        if (delivered) {
            return true;
        }
    }

    self->ends.count = 0;
    self->isBusy = false;
    return false;
}

// Flags in a row may share a 0, and a damaged one may lie between two.
static bool HdlcFramer_IsSameRun(int distance) {
    return distance == HdlcFramer_FlagBits - 1 || distance == HdlcFramer_FlagBits
           || distance == 2 * HdlcFramer_FlagBits;
}

static bool HdlcFramer_Fits(Candidate *candidate, int start, int count) {
    return count >= Protocol_LeastBits(&candidate->protocol) && count <= Protocol_MostSymbols(&candidate->protocol)
           && start - HdlcFramer_FlagBits >= SymbolRing_First(&candidate->ring)
           && start - HdlcFramer_FlagBits - 32 >= candidate->ring.end - candidate->ring.size;
}

static bool HdlcFramer_Note(HdlcFramer *self, Candidate *candidate, Sighting sighting) {
    int now = candidate->ring.end;
    int runs = self->finder.longRuns;
    bool isExact = sighting == Sighting_Flag;
    int kind = (isExact ? Marks_Exact : 0)
               | (sighting != Sighting_Abort && FlagFinder_FollowsPreamble(&self->finder, &candidate->protocol)
                  ? Marks_AfterPreamble
                  : 0);
    if (sighting != Sighting_Abort && !HdlcFramer_IsSameRun(now - self->lastFlag)) {
        Marks_Add(&self->ends, now, kind, self->finder.sum, self->finder.squares, isExact ? runs - 1 : runs);
    }

    if (isExact) {
        self->hasPlainPair = !HdlcFramer_IsSameRun(now - self->lastFlag);
        self->runsBetween = (runs - self->lastFlagRuns - 1) & Marks_TotalMask;
        self->flagBefore = self->lastFlag;
        self->lastFlag = now;
        self->lastFlagRuns = runs;
        for (int start = self->starts.count - 1; start >= 0; start--) {
            if (HdlcFramer_IsSameRun(now - Marks_Index(&self->starts, start))) {
                Marks_Remove(&self->starts, start);
            }
        }
    }

    if (kind != 0) {
        // A waiting end lies at most one long run back.
        while (self->starts.count > 0
               && ((runs - Marks_LongRuns(&self->starts, 0)) & Marks_TotalMask) > HdlcFramer_MostFalseFlags + 1) {
            Marks_Remove(&self->starts, 0);
        }

        Marks_Add(&self->starts, now, kind, self->finder.sum, self->finder.squares, runs);
    }

    self->isBusy = sighting != Sighting_DamagedFlag && self->ends.count > 0;
    return self->isBusy;
}

// Most frames lie between the last two exact flags.
static bool HdlcFramer_TryPlainPair(HdlcFramer *self, Candidate *candidate, Repair *repair) {
    int count = self->lastFlag - HdlcFramer_FlagBits - self->flagBefore;
    if (self->runsBetween == 0 && HdlcFramer_Fits(candidate, self->flagBefore, count)) {
        Candidate_Load(candidate, self->flagBefore, count, false);
        if (Repair_TakeClean(repair, candidate)) {
            return true;
        }
    }

    for (int start = 0; start < self->starts.count && ReceiverSettings_Repairs(&repair->settings); start++) {
        if (Marks_Index(&self->starts, start) == self->flagBefore) {
            return HdlcFramer_TryPair(self, candidate, repair, start, self->ends.count - 1);
        }
    }

    return false;
}

static bool HdlcFramer_TryOldestEnd(HdlcFramer *self, Candidate *candidate, Repair *repair) {
    for (int start = self->starts.count - 1; start >= 0; start--) {
        bool wasTried =
            Marks_Index(&self->starts, start) == self->flagBefore && Marks_Index(&self->ends, 0) == self->lastFlag;
        if (!wasTried && HdlcFramer_TryPair(self, candidate, repair, start, 0)) {
            HdlcFramer_DropStartsBefore(self, Marks_Index(&self->ends, 0));
            return true;
        }
    }

    return false;
}

static bool HdlcFramer_TryPair(const HdlcFramer *self, Candidate *candidate, Repair *repair, int start, int end) {
    int first = Marks_Index(&self->starts, start);
    int count = Marks_Index(&self->ends, end) - HdlcFramer_FlagBits - first;
    if (!HdlcFramer_Fits(candidate, first, count) || !HdlcFramer_LooksLikeFrame(self, candidate, start, end, count)) {
        return false;
    }

    Meter_Start(&candidate->meter, ReceiverSettings_Steps(&repair->settings));
    Candidate_Load(candidate, first, count, false);
    DataBits_LoadFlags(&candidate->data, &candidate->protocol, &candidate->ring, first);
    Candidate_Fit(candidate, 0);
    int evidence =
        HdlcFramer_FlagBits * FixedPoint_One + HdlcFramer_PreambleEvidence(candidate, first - HdlcFramer_FlagBits);
    Candidate_Weigh(candidate);
    return Repair_Mend(repair, candidate, evidence, HdlcFramer_SignalBits);
}

// After a true end come more flags, or noise. If data goes on instead, the oldest end was only a likeness.
static bool HdlcFramer_SignalGoesOn(const HdlcFramer *self, int now) {
    return now - Marks_Index(&self->ends, 0) >= HdlcFramer_LongestTail
           && SymbolRing_IsSteady_int((self->finder.sum - Marks_Sum(&self->ends, 0)) & Marks_TotalMask,
                                      (self->finder.squares - Marks_Squares(&self->ends, 0)) & Marks_TotalMask,
                                      now - Marks_Index(&self->ends, 0), HdlcFramer_TailSteadiness);
}

// Turns noise away before it has been read. Hard bits are as steady as any signal, so they must show a preamble or
// a header.
static bool HdlcFramer_LooksLikeFrame(const HdlcFramer *self, Candidate *candidate, int start, int end, int count) {
    int sum = (Marks_Sum(&self->ends, end) - Marks_Sum(&self->starts, start)) & Marks_TotalMask;
    int squares = (Marks_Squares(&self->ends, end) - Marks_Squares(&self->starts, start)) & Marks_TotalMask;
    if (((Marks_LongRuns(&self->ends, end) - Marks_LongRuns(&self->starts, start)) & Marks_TotalMask)
        > HdlcFramer_MostFalseFlags
        || !SymbolRing_IsSteady_int(sum, squares, count + HdlcFramer_FlagBits, HdlcFramer_LeastSteadiness)) {
        return false;
    }

    if (Marks_Is(&self->starts, start, Marks_AfterPreamble)
        || !SymbolRing_IsSteady_int(sum, squares, count + HdlcFramer_FlagBits, 100)) {
        return true;
    }

    if (HeaderCheck_Strength(&candidate->protocol) < HdlcFramer_LeastHeaderBits) {
        return false;
    }

    Candidate_Load(candidate, Marks_Index(&self->starts, start),
                   count < HdlcFramer_HeaderSymbols ? count : HdlcFramer_HeaderSymbols, false);
    DataBits_WriteFrame(&candidate->data, &candidate->protocol, candidate->frame);
    return Candidate_IsPlausible(candidate, 0);
}

static int HdlcFramer_PreambleEvidence(Candidate *candidate, int end) {
    const uint32_t flags = DataBits_Flag * 0x01010101;
    uint32_t taps = Protocol_Taps(&candidate->protocol);
    uint32_t pattern = Protocol_Has(&candidate->protocol, Protocol_InvertsBits) ? ~flags : flags;
    int ofFlags = Odds_Evidence(&candidate->odds, &candidate->ring, end, pattern, 32, taps, true);
    int ofPreamble = Odds_PreambleEvidence(&candidate->odds, &candidate->ring, &candidate->protocol, end, taps);
    return ofFlags > ofPreamble ? ofFlags : ofPreamble;
}

static void HdlcFramer_DropStartsBefore(HdlcFramer *self, int index) {
    while (self->starts.count > 0 && Marks_Index(&self->starts, 0) < index) {
        Marks_Remove(&self->starts, 0);
    }
}

// ==== shared/Receiving/HeaderCheck.cs ================================================================================

// A header's fixed bits are check bits that cost nothing to send. Noise seldom imitates them, so a plausible header
// shows that a candidate is a real frame. Real transmitters break the rules, so an odd one shows nothing either way.

// Tells whether a frame begins as its protocol's frames do.

// How much evidence a plausible header is, in bits.
static int HeaderCheck_Strength(Protocol *protocol) {
    return PortableKernels_PopCount_ulong(protocol->headerMask)
           + (protocol->header == HeaderRule_Ax25 ? HeaderCheck_Ax25Bits
              : protocol->header == HeaderRule_Ais ? HeaderCheck_AisBits
              : 0);
}

static bool HeaderCheck_IsPlausible(Protocol *protocol, Bytes frame, int bits) {
    int bytes = Bits_BytesFor(bits);
    uint64_t first = 0;
    for (int i = 0; i < 8; i++) {
        first = (first << 8) | (i < bytes ? frame[i] : 0u);
    }

    return (first & protocol->headerMask) == protocol->headerValue
           && (protocol->header == HeaderRule_Ax25
                   ? bytes >= 14 && HeaderCheck_IsCallSign(frame, 0) && HeaderCheck_IsCallSign(frame, 7)
               : protocol->header == HeaderRule_Ais ? HeaderCheck_SuitsAisType(frame[0] >> 2, bits - protocol->crcWidth)
               : protocol->headerMask != 0);
}

// Six capitals, digits or spaces, each shifted left by one.
static bool HeaderCheck_IsCallSign(Bytes frame, int start) {
    for (int i = start; i < start + 6; i++) {
        int subject;
        if ((frame[i] & 1) != 0
            || (subject = frame[i] >> 1,
                !(subject == ' ' || (subject >= '0' && subject <= '9') || (subject >= 'A' && subject <= 'Z')))) {
            return false;
        }
    }

    return true;
}

// The lengths are those of ITU-R M.1371, annex 8.
static bool HeaderCheck_SuitsAisType(int type, int bits) {
    return type == 1 || type == 2 || type == 3 || type == 4 || type == 9 || type == 11 || type == 18 || type == 22
               ? bits == 168
           : type == 5 ? bits == 424
           : type == 10 ? bits == 72
           : type == 19 ? bits == 312
           : type == 23 ? bits == 160
           : type == 24 ? bits == 160 || bits == 168
           : type == 27 ? bits == 96
           : type == 7 || type == 13 || type == 15 || type == 16 || type == 20 || type == 25 ? bits <= 168
           : type == 21 ? bits >= 272 && bits <= 360
           : type == 6 || type == 8 || type == 12 || type == 14 || type == 17 || type == 26;
}

// ==== shared/Receiving/LengthField.cs ================================================================================

// A wrong symbol in a length field does not spoil one bit of the frame but all of it, since the check is then looked
// for in the wrong place. So each affordable guess at the field's symbols is a candidate of its own, with its own
// length. Mode S's downlink format is such a field too.

// The symbols up to the end of the field.
static int LengthField_End(const LengthField *self) {
    return self->offset + (self->valueMask > 0xFF ? 16 : 8);
}

static void LengthField_Allocate(LengthField *self, Arena *arena, Protocol *protocol) {
    bool isModeS = protocol->framing == Framing_ModeS;
    self->valueMask = isModeS ? ModeSParity_FormatMask : protocol->lengthMask;
    self->offset = isModeS ? 0 : SHL(protocol->lengthOffset, 3);
    self->mask = LengthField_Reorder(self, protocol, (uint32_t)self->valueMask);
    WeakList_Allocate(&self->weak, arena, LengthField_MostGuessed);
    CostWalk_Allocate(&self->guess, arena, LengthField_MostGuessed, false);
}

// The bits that a frame claims to have, or 0 if the protocol has no such length.
static int LengthField_Read(LengthField *self, Candidate *candidate, int start, bool inverted) {
    Candidate_Load(candidate, start, LengthField_End(self), inverted);
    self->received = DataBits_Read(&candidate->data, self->offset);
    return LengthField_LengthOf(self, &candidate->protocol, self->received, false);
}

// Begins to guess at a field that has been read, with the odds of the shortest frame.
static void LengthField_StartGuessing(LengthField *self, Candidate *candidate, int start) {
    int leastBits = Protocol_LeastBits(&candidate->protocol);
    candidate->start = start;
    Odds_Fit(&candidate->odds, &candidate->ring, start, start + leastBits, leastBits);
    WeakList_Start(&self->weak);
    for (int offset = Candidate_FirstOffset(candidate); offset < LengthField_End(self); offset++) {
        if ((LineCode_Effect(Protocol_Taps(&candidate->protocol), offset - self->offset) & self->mask) != 0) {
            WeakList_Offer(&self->weak, offset, SymbolRing_At(&candidate->ring, start + offset) >> 1);
        }
    }

    self->guess.count = 0;
    for (int rank = 0; rank < self->weak.count; rank++) {
        CostWalk_Add(&self->guess, WeakList_OffsetAt(&self->weak, rank),
                     Odds_Cost(&candidate->odds, WeakList_MagnitudeAt(&self->weak, rank)));
    }

    CostWalk_Start(&self->guess, 0, 0, candidate->check.checks * Odds_PerBit);
}

// Moves to the next guess that gives a length to repair at, and returns it, or 0 at the end.
static int LengthField_NextGuess(LengthField *self, Candidate *candidate, int flips) {
    while (CostWalk_Next(&self->guess, &candidate->meter, flips) == SearchEnd_Found) {
        uint32_t bits = self->received;
        for (int slot = 0; slot < self->guess.weight; slot++) {
            bits ^= LineCode_Effect(Protocol_Taps(&candidate->protocol),
                                    CostWalk_PositionOfFlip(&self->guess, slot) - self->offset);
        }

        int length = self->guess.weight == flips ? LengthField_LengthOf(self, &candidate->protocol, bits, true) : 0;
        if (length != 0) {
            return length;
        }
    }

    return 0;
}

// Whether a frame of the length that was read may be repaired.
static bool LengthField_AllowsRepair(const LengthField *self, Protocol *protocol) {
    return LengthField_LengthOf(self, protocol, self->received, true) != 0;
}

// From the order of data bits to that of the field's value, or back.
static uint32_t LengthField_Reorder(const LengthField *self, Protocol *protocol, uint32_t bits) {
    bits = Protocol_Has(protocol, Protocol_LowBitFirst) ? bits : LineCode_MirrorBytes(bits);
    return self->valueMask > 0xFF && !Protocol_Has(protocol, Protocol_LengthLowByteFirst)
           ? ((bits & 0xFF) << 8) | ((bits >> 8) & 0xFF)
           : bits;
}

static int LengthField_LengthOf(const LengthField *self, Protocol *protocol, uint32_t bits, bool forRepair) {
    int value = ((int)(LengthField_Reorder(self, protocol, bits) & 0xFFFF) & self->valueMask)
                >> (CKernels_LowestBit_uint((uint32_t)self->valueMask) & 31);
    if (protocol->framing == Framing_ModeS) {
        return forRepair && !ModeSParity_IsCommon(value) ? 0 : ModeSParity_LengthOf(value);
    }

    int bytes = value + protocol->lengthAdd;
    return bytes >= protocol->minBytes && bytes <= protocol->maxBytes ? SHL(bytes, 3) : 0;
}

// ==== shared/Receiving/LineCode.cs ===================================================================================

// NRZI, differential coding and self-synchronising scramblers are all undone in one way: a data bit is the XOR of its
// symbol and of some earlier ones, the taps. NRZI's taps are 0 and 1, so one wrong symbol spoils two data bits, and
// behind G3RUH's scrambler it spoils six. That is why the receiver guesses symbols, and not data bits.

// The arithmetic of taps. In a word of bits, the first is lowest.

// The place of the highest set bit.
static int LineCode_Degree(uint32_t poly) {
    int degree = 0;
    while ((poly >>= 1) != 0) {
        degree++;
    }

    return degree;
}

// The lowest 1 to 32 bits in reverse order.
static uint32_t LineCode_Mirror(uint32_t bits, int count) {
    bits = LineCode_MirrorBytes(bits);
    bits = ((bits >> 8) & 0x00FF00FF) | ((bits & 0x00FF00FF) << 8);
    return ((bits >> 16) | (bits << 16)) >> ((32 - count) & 31);
}

// Reverses the bits within each byte.
static uint32_t LineCode_MirrorBytes(uint32_t bits) {
    bits = ((bits >> 1) & 0x55555555) | ((bits & 0x55555555) << 1);
    bits = ((bits >> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
    return ((bits >> 4) & 0x0F0F0F0F) | ((bits & 0x0F0F0F0F) << 4);
}

// The data bits of 32 symbols, given the 32 before them.
static uint32_t LineCode_Decode(uint32_t taps, uint32_t before, uint32_t symbols) {
    uint32_t bits = symbols;
    while ((taps &= taps - 1) != 0) {
        int tap = CKernels_LowestBit_uint(taps);
        bits ^= (symbols << (tap & 31)) | (before >> ((32 - tap) & 31));
    }

    return bits;
}

// The data bits that a symbol changes, among 32 that begin so many places before it.
static uint32_t LineCode_Effect(uint32_t taps, int distance) {
    return distance >= 32 || distance <= -32 ? 0 : distance >= 0 ? taps << (distance & 31) : taps >> (-distance & 31);
}

// The data bit of a history of symbols in which the latest is lowest.
static inline uint32_t LineCode_Latest(uint32_t taps, uint32_t history) {
    uint32_t bits = history & taps;
    bits ^= bits >> 16;
    bits ^= bits >> 8;
    return (0x6996u >> (int)((bits ^ (bits >> 4)) & 15)) & 1;
}

// ==== shared/Receiving/ManchesterPairs.cs ============================================================================

// Manchester code sends a 1 as the chips 1, 0 and a 0 as 0, 1, so the difference of a pair is the bit's soft value.
// Which chips make a pair is found from the chips themselves: those of a true pair always differ, while those that
// straddle two bits agree whenever the bits differ, as they do all through a preamble.

static void ManchesterPairs_Restart(ManchesterPairs *self) {
    self->previous = 0;
    self->endsPair = false;
    self->within = 0;
    self->between = 0;
}

static int ManchesterPairs_Take(ManchesterPairs *self, int chip) {
    int value = (chip & 1) != 0 ? -(chip >> 1) : chip >> 1;
    int difference = self->previous - value;
    int size = difference < 0 ? -difference : difference;
    self->previous = value;
    if (self->endsPair) {
        self->within += size - (self->within >> 4);
    } else {
        // A run of equal bits suits both pairings, so the other must be clearly better.
        int between = self->between + size - (self->between >> 4);
        if (!self->seeks || between <= self->within + (self->within >> 1)) {
            self->between = between;
            self->endsPair = true;
            return ManchesterPairs_NoSymbol;
        }

        self->between = self->within;
        self->within = between;
    }

    self->endsPair = false;
    return ((size + 1) & ~1) | (difference < 0 ? 1 : 0);
}

// ==== shared/Receiving/Marks.cs ======================================================================================

static void Marks_Allocate(Marks *self, Arena *arena, int capacity) {
    self->capacity = capacity;
    self->fields = Arena_TakeInts(arena, capacity * Marks_Fields);
}

static int Marks_Index(const Marks *self, int mark) {
    return self->fields[mark * Marks_Fields];
}

static bool Marks_Is(const Marks *self, int mark, int kind) {
    return (self->fields[mark * Marks_Fields + 1] & kind) != 0;
}

// The sum of the magnitudes.
static int Marks_Sum(const Marks *self, int mark) {
    return self->fields[mark * Marks_Fields + 2];
}

static int Marks_Squares(const Marks *self, int mark) {
    return self->fields[mark * Marks_Fields + 3];
}

// The runs of six or more 1s.
static int Marks_LongRuns(const Marks *self, int mark) {
    return self->fields[mark * Marks_Fields + 4];
}

// When there is no room, the oldest damaged flag goes, or else the oldest.
static void Marks_Add(Marks *self, int index, int kind, int sum, int squares, int longRuns) {
    if (self->count == self->capacity) {
        int damaged = 0;
        while (damaged < self->count && Marks_Is(self, damaged, Marks_Exact)) {
            damaged++;
        }

        Marks_Remove(self, damaged < self->count ? damaged : 0);
    }

    int at = self->count++ * Marks_Fields;
    self->fields[at] = index;
    self->fields[at + 1] = kind;
    self->fields[at + 2] = sum;
    self->fields[at + 3] = squares;
    self->fields[at + 4] = longRuns;
}

static void Marks_Remove(Marks *self, int mark) {
    self->count--;
    for (int at = mark * Marks_Fields; at < self->count * Marks_Fields; at++) {
        self->fields[at] = self->fields[at + Marks_Fields];
    }
}

static void Marks_BeginLap(const Marks *self, SymbolRing *ring) {
    for (int mark = 0; mark < self->count; mark++) {
        self->fields[mark * Marks_Fields] = SymbolRing_Lapped(ring, Marks_Index(self, mark));
    }
}

// ==== shared/Receiving/ModeSDoubts.cs ================================================================================

// The parity of Mode S cannot tell a wrong symbol from another value of what is XORed into it. An all-call reply with
// one of its last seven bits wrong is a right reply to another interrogator, and a reply whose last 24 bits are damaged
// may be a clean one from an aircraft not yet heard. So these readings stand as rivals to a frame.

// The rivals that an overlay brings, as costs in fixed point over that of the frame.

// That an interrogator's code is only errors on a code of 0. The odds must have been fitted.
static int ModeSDoubts_OfCodeBeingNoise(Candidate *candidate, uint64_t syndrome) {
    int cost = -ModeSDoubts_CodeCost;
    for (int bit = 0; bit < ModeSParity_InterrogatorBits; bit++) {
        cost += ((syndrome >> (8 + bit)) & 1) != 0 ? ModeSDoubts_CostOfCodeBit(candidate, bit) : 0;
    }

    return cost;
}

static void ModeSDoubts_AddRivals(Candidate *candidate, Verdict *verdict) {
    Overlay overlay = Candidate_Overlay(candidate);
    uint64_t syndrome = FrameCheck_Syndrome(&candidate->check, &candidate->protocol, verdict->frame, verdict->length);
    if (overlay == Overlay_Interrogator && syndrome != 0) {
        Verdict_AddRival(verdict, verdict->cost + ModeSDoubts_OfCodeBeingNoise(candidate, syndrome));
        for (int bit = 0; bit < ModeSParity_InterrogatorBits; bit++) {
            Verdict_AddRival(verdict, verdict->cost + ModeSDoubts_CostOfCodeBit(candidate, bit));
        }
    } else if (overlay == Overlay_Address && ModeSDoubts_OnlyAddressChanged(candidate, verdict)) {
        Verdict_AddRival(verdict, candidate->doubt + ModeSDoubts_NeighbourCost);
    }
}

static int ModeSDoubts_CostOfCodeBit(Candidate *candidate, int bit) {
    return SHL(Odds_CostAt(&candidate->odds, &candidate->ring, candidate->start + Protocol_ModeSShortBits - 1 - bit),
               Odds_ToFixed);
}

static bool ModeSDoubts_OnlyAddressChanged(Candidate *candidate, Verdict *verdict) {
    DataBits_WriteFrame(&candidate->data, &candidate->protocol, candidate->frame);
    int i = (verdict->length - ModeSParity_AddressBits) >> 3;
    while (i > 0 && candidate->frame[i - 1] == verdict->frame[i - 1]) {
        i--;
    }

    return i == 0;
}

// ==== shared/Receiving/ModeSParity.cs ================================================================================

// The first five bits of a Mode S frame, its downlink format, give its length and say what was XORed into its parity:
// nothing in an extended squitter, the interrogator's 7-bit code in an all-call reply, and the aircraft's address in
// the rest. Any 24 bits are some address, so those last can be checked only against addresses that are known.

// A format's length in bits, or 0 for one that is not assigned.
static int ModeSParity_LengthOf(int format) {
    return format == 0 || format == 4 || format == 5 || format == ModeSParity_AllCall ? Protocol_ModeSShortBits
           : (format >= 16 && format <= 21) || format >= ModeSParity_FirstCommD ? Protocol_ModeSLongBits
           : 0;
}

// The rare formats are delivered when clean, but a repair into one is more likely wrong.
static bool ModeSParity_IsCommon(int format) {
    return format < ModeSParity_FirstCommD && format != ModeSParity_MilitarySquitter;
}

static Overlay ModeSParity_OverlayOf(int format) {
    return format == ModeSParity_AllCall ? Overlay_Interrogator
           : format >= ModeSParity_Squitter && format <= ModeSParity_MilitarySquitter ? Overlay_None
           : Overlay_Address;
}

// Whether the frame comes from a known aircraft.
static bool ModeSParity_IsFamiliar(const ModeSParity *self, Bytes frame, uint64_t syndrome) {
    return AddressBook_Has(&self->heard,
                           ModeSParity_OverlayOf(frame[0] >> 3) == Overlay_Address
                           ? (int)((syndrome >> 8) & 0xFFFFFF)
                           : ModeSParity_AddressIn(frame));
}

static bool ModeSParity_Passes(const ModeSParity *self, Bytes frame, uint64_t syndrome) {
    Overlay subject = ModeSParity_OverlayOf(frame[0] >> 3);
    return subject == Overlay_None ? syndrome == 0
           : subject == Overlay_Interrogator
                 ? syndrome == 0
                   || ((syndrome & ~ModeSParity_InterrogatorColumns) == 0
                       && ModeSParity_IsFamiliar(self, frame, syndrome))
           : ModeSParity_IsFamiliar(self, frame, syndrome);
}

// Notes the sender of a clean frame, if all 24 checks vouch for an address that Mode S uses.
static void ModeSParity_Learn(ModeSParity *self, Bytes frame, uint64_t syndrome) {
    int subject = frame[0] >> 3;
    bool hasAddress = subject == ModeSParity_AllCall || subject == ModeSParity_Squitter
                      || frame[0] == (ModeSParity_OtherSquitter << 3);
    if (syndrome == 0 && hasAddress && ModeSParity_AddressIn(frame) != 0) {
        AddressBook_Add(&self->heard, ModeSParity_AddressIn(frame));
    }
}

static int ModeSParity_AddressIn(Bytes frame) {
    return (frame[1] << 16) | (frame[2] << 8) | frame[3];
}

// ==== shared/Receiving/Odds.cs =======================================================================================

// A flip's cost is minus the logarithm of the odds that its symbol is wrong: odds of 1 in 8 cost 3 bits. In Gaussian
// noise that is the magnitude times a scale, which the magnitudes' own mean and spread give. A pattern's probability
// is then 2^-(doubt + its flips' costs), where the doubt is the cost of the frame having no error at all.
//
// Noise has many magnitudes near zero, so its doubt is about a fifth of a bit for each symbol. No pattern is then
// likely enough to be worth a guess, which is how soft values must earn their budget.

static void Odds_Allocate(Odds *self, Arena *arena) {
    self->doubts = Arena_TakeIndices(arena, Odds_GreatestCost + 1);
}

static void Odds_Prepare(const Odds *self) {
    for (int cost = 1; cost <= Odds_GreatestCost; cost++) {
        self->doubts[cost] = (uint16_t)-FixedPoint_CostOfEither(0, cost << Odds_ToFixed);
    }
}

// Learns the scale from some symbols as they were received, for a frame of so many.
static void Odds_Fit(Odds *self, SymbolRing *ring, int from, int to, int frameSymbols) {
    self->equaliser.isActive = false;
    self->dearest = Odds_CostOfRarity(SHL(frameSymbols, 3), Odds_LeastClickRarity);
    Odds_FitScale(self, ring, from, to);
    self->dearest = self->isHard ? Odds_CostOfRarity(frameSymbols >> 1, Odds_LeastHardRarity) : self->dearest;
}

// After a fit, lets the neighbours of these symbols have their say. False if they have none.
static bool Odds_Refine(Odds *self, SymbolRing *ring, int from, int to) {
    if (!self->isHard) {
        Equaliser_Learn(&self->equaliser, ring, from, to, self->scale);
    }

    if (self->equaliser.isActive) {
        Odds_FitScale(self, ring, from, to);
        self->isHard = false;
    }

    return self->equaliser.isActive;
}

static int Odds_MagnitudeAt(const Odds *self, SymbolRing *ring, int index) {
    return Equaliser_At(&self->equaliser, ring, index) >> 1;
}

static int Odds_Cost(const Odds *self, int magnitude) {
    int cost = (magnitude * self->scale + 128) >> 8;
    return cost > self->dearest ? self->dearest : cost < 1 ? 1 : cost;
}

// The cost of a symbol being other than it was received. It is negative where that is likelier.
static int Odds_CostAt(const Odds *self, SymbolRing *ring, int index) {
    int symbol = Equaliser_At(&self->equaliser, ring, index);
    return ((symbol ^ SymbolRing_At(ring, index)) & 1) != 0
           ? -Odds_Cost(self, symbol >> 1)
           : Odds_Cost(self, symbol >> 1);
}

// What a symbol of this cost adds to the doubt.
static int Odds_DoubtOf(const Odds *self, int cost) {
    return self->doubts[cost];
}

// How much likelier it is that a pattern ended just before a symbol than that random bits did, as a logarithm.
// Random bits reach e bits of evidence at most once in 2^e tries. The pattern's last bit is lowest, and it is
// compared with the data bits under the taps. A preamble may begin late, so for one the best tail counts.
static int Odds_Evidence(const Odds *self, SymbolRing *ring, int end, uint64_t pattern, int bits, uint32_t taps,
                         bool isPreamble) {
    int least = SymbolRing_First(ring) + LineCode_Degree(taps);
    int evidence = 0;
    int best = 0;
    for (int index = end - 1; index >= end - bits && index >= least; index--, pattern >>= 1) {
        int wrong = (int)(pattern & 1);
        int weakest = 0xFF;
        int tapped = index;
        for (uint32_t rest = taps; rest != 0; rest >>= 1, tapped--) {
            int symbol = (rest & 1) != 0 ? SymbolRing_At(ring, tapped) : 0x100;
            wrong ^= symbol & 1;
            weakest = symbol < weakest ? symbol : weakest;
        }

        int cost = Odds_Cost(self, weakest >> 1);
        evidence += FixedPoint_One - self->doubts[cost] - (wrong != 0 ? SHL(cost, Odds_ToFixed) : 0);
        best = evidence > best ? evidence : best;
    }

    return isPreamble ? best : evidence;
}

// The evidence of a protocol's preamble, which may come in either polarity.
static int Odds_PreambleEvidence(const Odds *self, SymbolRing *ring, Protocol *protocol, int end, uint32_t taps) {
    int upright = Odds_Evidence(self, ring, end, protocol->preamble, protocol->preambleBits, taps, true);
    int inverted = Odds_Evidence(self, ring, end, ~protocol->preamble, protocol->preambleBits, taps, true);
    int better = upright > inverted ? upright : inverted;
    return better > FixedPoint_One ? better - FixedPoint_One : 0;
}

static int Odds_CostOfRarity(int oneIn, int least) {
    int rarity = oneIn < least ? least : oneIn > Odds_GreatestRarity ? Odds_GreatestRarity : oneIn;
    return (FixedPoint_Log2(rarity) + (1 << (Odds_ToFixed - 1))) >> Odds_ToFixed;
}

// For a signal +/-m in noise of variance v, a magnitude y has a log-likelihood ratio of 2*m*y / v nats.
static void Odds_FitScale(Odds *self, SymbolRing *ring, int from, int to) {
    uint32_t sum = 0;
    uint32_t squares = 0;
    for (int index = from; index < to; index++) {
        uint32_t magnitude = (uint32_t)Odds_MagnitudeAt(self, ring, index);
        sum += magnitude;
        squares += magnitude * magnitude;
    }

    // Whole numbers hide a variance of about 1/12.
    uint32_t count = (uint32_t)(to - from);
    uint64_t spread = (uint64_t)squares * count - (uint64_t)sum * sum;
    uint64_t scale = (uint64_t)sum * count * Odds_CostPerRatio / (spread + count * count / 12 + 1);
    self->isHard = spread == 0 && sum != 0;

    // In a strong signal a weak symbol is more likely interference than noise. So anything under half of the mean
    // stays cheaper than a click.
    scale = Counting_Min(scale, (uint32_t)SHL(self->dearest, 9) * count / (sum + 1));
    self->scale = self->isHard ? Odds_GreatestCost << 8 : (int)(Counting_Min(scale, Odds_GreatestCost << 8) & 0xFFFF);
}

// ==== shared/Receiving/Presets.cs ====================================================================================

// The protocols that have names.

// Fills in a protocol that is all zero. False if there is no such preset.
static bool Presets_Fill(Protocol *protocol, Preset preset) {
    switch (preset) {
    case Preset_Ax25:
    case Preset_Ax25G3ruh:
        // Two addresses, a control byte and the CRC, up to ten addresses and 256 bytes of information.
        Presets_SetHdlc(protocol, 17, 330, HeaderRule_Ax25);
        protocol->lineTaps = preset == Preset_Ax25 ? Presets_NrziTaps : Presets_G3ruhTaps;

        // Some transmitters send zeros in place of repeated flags.
        protocol->preambleBits = 32;
        return true;
    case Preset_Ais:
        Presets_SetHdlc(protocol, 11, 128, HeaderRule_Ais);
        protocol->lineTaps = Presets_NrziTaps;
        protocol->preamble = 0x555555;
        protocol->preambleBits = 24;
        return true;
    case Preset_Pocsag:
        Presets_SetSync(protocol, 0x7CD215D8, 32, 0xAAAAAAAAAAAAAAAAull, 64);
        Presets_SetCrc(protocol, 10, 0x369, 0, 0);
        protocol->flags = Protocol_EvenParity | Protocol_HasFiller;
        protocol->filler = 0x7A89C197;
        protocol->frameBits = 32;
        protocol->framesPerSync = 16;
        return true;
    case Preset_ModeS:
        Presets_SetCrc(protocol, 24, 0xFFF409, 0, 0);
        protocol->framing = Framing_ModeS;
        return true;
    case Preset_Ble:
        Presets_SetBle(protocol, 37, Presets_BleAdvertisingAddress, Presets_BleAdvertisingInit);
        return true;
    case Preset_Ieee802154:
        // The delimiter, 0xA7 low bit first, is too short alone, so half of the preamble counts as sync.
        Presets_SetSync(protocol, 0x0000E5, 24, 0, 16);
        Presets_SetCrc(protocol, 16, 0x1021, 0, Presets_Reflected);
        Presets_SetLength(protocol, 0, 0x7F, 1, 6, 128);
        protocol->uncheckedBytes = 1;
        return true;
    default:
        return false;
    }
}

// Bluetooth LE's uncoded PHYs, on a channel from 0 to 39. The protocol must be all zero.
static void Presets_SetBle(Protocol *protocol, int channel, uint32_t accessAddress, uint32_t crcInit) {
    Presets_SetSync(protocol, LineCode_Mirror(accessAddress, 32), 32, 0xAA, 8);
    Presets_SetCrc(protocol, 24, 0x65B, crcInit, Presets_Reflected);
    Presets_SetLength(protocol, 1, 0xFF, 5, 5, 260);
    protocol->whiteningPoly = 0x91;

    // The standard gives the register's start, and the seed is the first seven bits that come out of it.
    int register_ = channel | 0x40;
    for (int bit = 0; bit < 7; bit++) {
        protocol->whiteningSeed |= (uint32_t)((register_ & 1) << bit);
        register_ = (register_ >> 1) ^ ((register_ & 1) != 0 ? 0x44 : 0);
    }
}

static void Presets_SetHdlc(Protocol *protocol, int minBytes, int maxBytes, HeaderRule header) {
    Presets_SetCrc(protocol, 16, 0x1021, 0xFFFF, Presets_Reflected);
    protocol->crcXorOut = 0xFFFF;
    protocol->framing = Framing_Hdlc;
    protocol->flags = Protocol_LowBitFirst | Protocol_InvertsBits;
    protocol->minBytes = minBytes;
    protocol->maxBytes = maxBytes;
    protocol->header = header;
}

static void Presets_SetSync(Protocol *protocol, uint32_t sync, int syncBits, uint64_t preamble, int preambleBits) {
    protocol->sync = sync;
    protocol->syncBits = syncBits;
    protocol->preamble = preamble;
    protocol->preambleBits = preambleBits;
}

static void Presets_SetCrc(Protocol *protocol, int width, uint32_t poly, uint32_t init, int flags) {
    protocol->crcWidth = width;
    protocol->crcPoly = poly;
    protocol->crcInit = init;
    protocol->crcFlags = flags;
}

static void Presets_SetLength(Protocol *protocol, int offset, int mask, int add, int minBytes, int maxBytes) {
    protocol->framing = Framing_LengthField;
    protocol->flags = Protocol_LowBitFirst;
    protocol->lengthOffset = offset;
    protocol->lengthMask = mask;
    protocol->lengthAdd = add;
    protocol->minBytes = minBytes;
    protocol->maxBytes = maxBytes;
}

// ==== shared/Receiving/Protocol.cs ===================================================================================

// A symbol changes the data bit t places on for each bit t that is set here.
static uint32_t Protocol_Taps(const Protocol *self) {
    return self->lineTaps == 0 ? 1 : self->lineTaps;
}

static int Protocol_Frames(const Protocol *self) {
    return self->framesPerSync == 0 ? 1 : self->framesPerSync;
}

static int Protocol_LeastBits(const Protocol *self) {
    return self->framing == Framing_Fixed ? self->frameBits
           : self->framing == Framing_ModeS ? Protocol_ModeSShortBits
           : SHL(self->minBytes, 3);
}

static int Protocol_MostBits(const Protocol *self) {
    return self->framing == Framing_Fixed ? self->frameBits
           : self->framing == Framing_ModeS ? Protocol_ModeSLongBits
           : SHL(self->maxBytes, 3);
}

// Stuffing adds at most one bit to five.
static int Protocol_MostSymbols(const Protocol *self) {
    return self->framing == Framing_Hdlc
           ? Protocol_MostBits(self) + (int)((uint32_t)Protocol_MostBits(self) / 5)
           : Protocol_MostBits(self);
}

static bool Protocol_MirrorsCrc(const Protocol *self) {
    return (self->crcFlags & (CrcCode_ReflectIn | CrcCode_ReflectOut | CrcCode_SwapBytes)) != 0;
}

static bool Protocol_Has(const Protocol *self, int flag) {
    return (self->flags & flag) != 0;
}

// ==== shared/Receiving/ProtocolRules.cs ==============================================================================

// Checks a protocol once, so that the receiver need not.

// A code whose length is not zero takes the place of the CRC.
static ProtocolFault ProtocolRules_Judge(Protocol *protocol, Code *code) {
    return protocol->framing < Framing_Fixed || protocol->framing > Framing_ModeS
           || (protocol->flags & ~Protocol_KnownFlags) != 0 || protocol->reserved0 != 0
           || (protocol->reserved1 | protocol->reserved2 | protocol->reserved3) != 0
               ? ProtocolFault_Unknown
           : !ProtocolRules_HasValidSync(protocol) ? ProtocolFault_Sync
           : (Protocol_Taps(protocol) & 1) == 0 || (Protocol_Taps(protocol) >> ProtocolRules_FarthestTap) > 1
                 ? ProtocolFault_LineCode
           : !ProtocolRules_HasValidWhitening(protocol) ? ProtocolFault_Whitening
           : !ProtocolRules_HasValidSize(protocol) ? ProtocolFault_Size
           : !ProtocolRules_HasValidLengthField(protocol) ? ProtocolFault_LengthField
           : !(code->length == 0 ? ProtocolRules_HasValidCrc(protocol) : ProtocolRules_Suits(protocol, code))
                 ? ProtocolFault_Check
           : protocol->header < HeaderRule_None || protocol->header > HeaderRule_Ais
             || (protocol->headerValue & ~protocol->headerMask) != 0
             || (protocol->headerMask
                 & Bits_LowOnes(Protocol_LeastBits(protocol) < 64 ? 64 - Protocol_LeastBits(protocol) : 0))
                != 0
                 ? ProtocolFault_Header
           : Protocol_Has(protocol, Protocol_HasFiller) && !ProtocolRules_HasValidFiller(protocol)
                 ? ProtocolFault_Filler
           : ProtocolFault_None;
}

static bool ProtocolRules_Fits(uint64_t value, int bits) {
    return bits >= 0 && bits <= 64 && (value & ~Bits_LowOnes(bits)) == 0;
}

static bool ProtocolRules_HasValidSync(Protocol *protocol) {
    return ProtocolRules_Fits(protocol->sync, protocol->syncBits)
           && ProtocolRules_Fits(protocol->preamble, protocol->preambleBits)
           && (protocol->syncBits == 0 || (protocol->syncBits >= 8 && protocol->framing != Framing_Hdlc));
}

static bool ProtocolRules_HasValidWhitening(Protocol *protocol) {
    return protocol->whiteningPoly == 0
           ? protocol->whiteningSeed == 0
           : protocol->framing != Framing_Hdlc && (protocol->whiteningPoly & 1) != 0 && protocol->whiteningSeed != 0
             && (protocol->whiteningSeed >> (LineCode_Degree(protocol->whiteningPoly) & 31)) == 0;
}

static bool ProtocolRules_HasValidSize(Protocol *protocol) {
    return protocol->framing == Framing_Fixed
               ? protocol->frameBits >= 8 && protocol->frameBits <= Protocol_MostBytes * 8
                 && (protocol->framesPerSync >= 0 && protocol->framesPerSync <= Protocol_MostFramesPerSync)
                 && protocol->frameBits * Protocol_Frames(protocol) <= Protocol_MostBytes * 8
                 && ((protocol->frameBits & 7) == 0
                     || !Protocol_Has(protocol, Protocol_LowBitFirst | Protocol_WhiteningMirrored))
           : protocol->framing == Framing_ModeS
                 ? Protocol_Frames(protocol) == 1 && !Protocol_Has(protocol, Protocol_LowBitFirst)
           : protocol->minBytes >= (protocol->framing == Framing_Hdlc ? ProtocolRules_LeastHdlcBytes : 1)
             && Protocol_Frames(protocol) == 1 && protocol->minBytes <= protocol->maxBytes
             && protocol->maxBytes <= Protocol_MostBytes;
}

// The mask must be one run of bits, inside the shortest frame.
static bool ProtocolRules_HasValidLengthField(Protocol *protocol) {
    int mask = protocol->lengthMask;
    return protocol->framing != Framing_LengthField
           || (mask > 0 && mask <= 0xFFFF && (((mask | (mask - 1)) + 1) & mask) == 0 && protocol->lengthOffset >= 0
               && protocol->lengthOffset <= protocol->minBytes - (mask > 0xFF ? 2 : 1)
               && (protocol->lengthAdd >= -Protocol_MostBytes && protocol->lengthAdd <= Protocol_MostBytes));
}

static bool ProtocolRules_HasValidCrc(Protocol *protocol) {
    int width = protocol->crcWidth;
    int parity = Protocol_Has(protocol, Protocol_EvenParity) ? 1 : 0;
    return width >= 4 && width <= 32 && (protocol->crcPoly & 1) != 0
           && (protocol->crcFlags >= 0 && protocol->crcFlags <= 7)
           && ProtocolRules_Fits(protocol->crcPoly | protocol->crcInit | protocol->crcXorOut, width)
           && (protocol->uncheckedBytes >= 0 && protocol->uncheckedBytes < Protocol_MostBytes)
           && SHL(protocol->uncheckedBytes, 3) + width + parity < Protocol_LeastBits(protocol)
           && (!Protocol_MirrorsCrc(protocol) || ((width | Protocol_LeastBits(protocol)) & 7) + parity == 0)
           && (protocol->framing != Framing_ModeS
               || (width == 24 && !Protocol_MirrorsCrc(protocol) && protocol->uncheckedBytes + parity == 0));
}

// Each of its bits must be one symbol.
static bool ProtocolRules_HasValidFiller(Protocol *protocol) {
    return protocol->framing == Framing_Fixed && Protocol_Taps(protocol) == 1
           && ProtocolRules_Fits(protocol->filler, protocol->frameBits);
}

static bool ProtocolRules_Suits(Protocol *protocol, Code *code) {
    return protocol->framing == Framing_Fixed && protocol->crcWidth == 0 && protocol->uncheckedBytes == 0
           && !Protocol_Has(protocol, Protocol_EvenParity) && code->checks >= 4
           && Code_SetLength(code, protocol->frameBits);
}

// ==== shared/Receiving/ReceiverSettings.cs ===========================================================================

static bool ReceiverSettings_IsValid(const ReceiverSettings *self) {
    return (self->flags & ~ReceiverSettings_NoRepair) == 0
           && (self->reserved0 | self->reserved1 | self->reserved2) == 0;
}

static bool ReceiverSettings_Repairs(const ReceiverSettings *self) {
    return (self->flags & ReceiverSettings_NoRepair) == 0;
}

static int ReceiverSettings_Queries(const ReceiverSettings *self) {
    return self->maxQueries == 0 ? ReceiverSettings_DefaultQueries
           : self->maxQueries < CostCensus_MostPatterns ? (int)(self->maxQueries & 0x3FFFFFFF)
           : CostCensus_MostPatterns - 1;
}

static uint64_t ReceiverSettings_Steps(const ReceiverSettings *self) {
    return self->maxSteps == 0 ? ReceiverSettings_DefaultSteps : self->maxSteps;
}

// ==== shared/Receiving/Repair.cs =====================================================================================

// A repair is delivered only if the verdict gives it the odds that the caller asked for. That sets the search its limit
// too: a pattern so unlikely that it would not be believed is not worth trying. A candidate that looks like noise, or
// has too many weak symbols for its check, gets no guesses at all.

static void Repair_Allocate(Repair *self, Arena *arena, Candidate *candidate) {
    // A longer check can afford more patterns, which reach more symbols.
    int checks = candidate->check.checks;
    int listed = checks > 16 ? 256 : 48;
    listed = Repair_Least(listed, Protocol_MostSymbols(&candidate->protocol));
    self->slackBits = checks <= Repair_ShortCheck ? Repair_ShortCheckSlackBits : Repair_SlackBits;
    self->greatestLimit = Repair_Least(checks + self->slackBits, Repair_GreatestLimitBits) * Odds_PerBit;
    self->margin = Verdict_MarginFor(
        self->settings.maxErrorChance != 0 ? self->settings.maxErrorChance
        : checks <= Repair_ShortCheck ? Repair_OneInTen
        : Repair_OneInTwentyFive);
    WeakList_Allocate(&self->weak, arena, listed);
    CostCensus_Allocate(&self->census, arena, self->greatestLimit);
    Guesser_Allocate(&self->guesser, arena, listed, candidate->protocol.framing == Framing_Hdlc);
    self->verdict.frame = Arena_TakeBytes(arena, Bits_BytesFor(Protocol_MostBits(&candidate->protocol)));
}

// Delivers a loaded candidate if it is a frame as it stands.
static bool Repair_TakeClean(Repair *self, Candidate *candidate) {
    if (!DataBits_IsWellFormed(&candidate->data, &candidate->protocol)) {
        return false;
    }

    uint64_t syndrome = Candidate_ReadFrame(candidate);
    if (!Candidate_Passes(candidate, syndrome)
        || (Candidate_IsModeS(candidate) && !Repair_TrustModeS(candidate, syndrome))) {
        return false;
    }

    Verdict_Start(&self->verdict);
    Verdict_Offer(&self->verdict, candidate->frame, DataBits_FrameBits(&candidate->data), 0, 0, false);
    Repair_Deliver(self, candidate, 0);
    return true;
}

// Delivers a loaded and weighed candidate if it can be repaired with enough confidence. To the evidence of its
// sync pattern, its soft values may add so many bits by not looking like noise.
static bool Repair_Mend(Repair *self, Candidate *candidate, int syncEvidence, int signalBits) {
    // The odds that there is a frame at all, without and with a plausible header.
    int signal = candidate->odds.isHard ? 0 : candidate->data.count * Odds_NoiseDoubt - candidate->doubt;
    int plainOdds =
        syncEvidence + Repair_Least(signal, signalBits * FixedPoint_One) - Repair_RarityBits * FixedPoint_One;
    int plausibleOdds = plainOdds + Repair_HeaderBits(candidate) * FixedPoint_One;

    int checks = Repair_ChooseChecks(self, candidate);
    int given = candidate->doubt + SHL(candidate->givenCost, Odds_ToFixed);
    int limit =
        (checks + Repair_Least(plausibleOdds, self->slackBits * FixedPoint_One) - self->margin - given) >> Odds_ToFixed;
    if (checks <= 0 || limit < 0) {
        return false;
    }

    bool finished = Repair_Search(self, candidate, Repair_Least(limit, self->greatestLimit));
    if (Protocol_Has(&candidate->protocol, Protocol_HasFiller)) {
        Filler_Offer(candidate, &self->verdict);
    }

    if (!Verdict_HasFrame(&self->verdict) || self->verdict.flips == 0) {
        return false;
    }

    if (Candidate_IsModeS(candidate)) {
        ModeSDoubts_AddRivals(candidate, &self->verdict);
    }

    int untried = finished ? Verdict_CostOfUntried(&self->census, self->guesser.limit, given) : 0;
    int odds = self->verdict.isPlausible ? plausibleOdds : plainOdds;
    int margin = Verdict_Margin(&self->verdict, checks + FixedPoint_CostOfEither(untried, odds));
    if (margin >= self->margin) {
        Repair_Deliver(self, candidate, Verdict_ChanceOf(margin));
    }

    return margin >= self->margin;
}

static int Repair_Least(int a, int b) {
    return a < b ? a : b;
}

static bool Repair_TrustModeS(Candidate *candidate, uint64_t syndrome) {
    ModeSParity_Learn(&candidate->modeS, candidate->frame, syndrome);
    if (syndrome == 0 || Candidate_Overlay(candidate) != Overlay_Interrogator) {
        return true;
    }

    Candidate_Fit(candidate, 0);
    return ModeSDoubts_OfCodeBeingNoise(candidate, syndrome) >= 0;
}

static int Repair_HeaderBits(Candidate *candidate) {
    return !Candidate_IsModeS(candidate) ? HeaderCheck_Strength(&candidate->protocol)
           : Candidate_Overlay(candidate) == Overlay_Address ? ModeSParity_FormatEvidence
           : ModeSParity_AddressEvidence;
}

// Returns the cost of a wrong guess passing.
static int Repair_ChooseChecks(Repair *self, Candidate *candidate) {
    int checks = candidate->check.checks * FixedPoint_One;
    self->guesser.compared = UINT64_MAX;
    switch (Candidate_Overlay(candidate)) {
    case Overlay_Interrogator:
        self->guesser.compared = ~ModeSParity_InterrogatorColumns;
        return checks - ModeSParity_InterrogatorBits * FixedPoint_One;
    case Overlay_Address:
        self->guesser.compared = 0;
        return candidate->modeS.heard.count == 0 ? 0 : checks - FixedPoint_Log2(candidate->modeS.heard.count);
    default:
        // About half of HDLC's wrong guesses also leave an illegal run, or a part of a byte.
        return checks + (candidate->protocol.framing == Framing_Hdlc ? FixedPoint_One : 0);
    }
}

// Patterns are drawn from the weakest symbols. Those that do not fit the list are then tried alone, as a frame of
// hard bits needs. False if some pattern that the census counted was not tried.
static bool Repair_Search(Repair *self, Candidate *candidate, int limit) {
    Verdict_Start(&self->verdict);
    WeakList_Start(&self->weak);
    if (!Repair_List(self, candidate, limit) || !Meter_Spend(&candidate->meter, (self->weak.count * limit) >> 2)) {
        return false;
    }

    CostCensus_Start(&self->census, limit);
    for (int rank = 0; rank < self->weak.count; rank++) {
        CostCensus_Add(&self->census, Odds_Cost(&candidate->odds, WeakList_MagnitudeAt(&self->weak, rank)));
    }

    int budget = ReceiverSettings_Queries(&self->settings)
                 >> (Repair_Least(candidate->givenCost / Repair_CostPerHalving, 30) & 31);
    CostCensus_Restrict(&self->census, budget);
    self->guesser.limit = self->census.limit;
    bool finished = Guesser_Run(&self->guesser, candidate, &self->weak, &self->verdict, CostWalk_MaxFlips);
    while (finished && WeakList_IsFull(&self->weak)) {
        WeakList_TurnPage(&self->weak);
        finished = Repair_List(self, candidate, self->guesser.limit);
        for (int rank = 0; rank < self->weak.count; rank++) {
            CostCensus_AddAlone(&self->census, Odds_Cost(&candidate->odds, WeakList_MagnitudeAt(&self->weak, rank)));
        }

        CostCensus_Restrict(&self->census, budget);
        self->guesser.limit = Repair_Least(self->census.limit, self->guesser.limit);
        finished = finished && Guesser_Run(&self->guesser, candidate, &self->weak, &self->verdict, 1);
    }

    return finished;
}

static bool Repair_List(Repair *self, Candidate *candidate, int limit) {
    int end = Candidate_EndOffset(candidate);
    int offset = Candidate_FirstOffset(candidate);
    bool paid = Meter_Spend(&candidate->meter, end - offset);
    for (; offset < end && paid; offset++) {
        int magnitude = Odds_MagnitudeAt(&candidate->odds, &candidate->ring, candidate->start + offset);
        if (Odds_Cost(&candidate->odds, magnitude) <= limit && !Candidate_IsHeld(candidate, offset)) {
            paid = Meter_Spend(&candidate->meter, WeakList_Offer(&self->weak, offset, magnitude) >> 3);
        }
    }

    return paid;
}

static void Repair_Deliver(Repair *self, Candidate *candidate, uint32_t errorChance) {
    self->delivery.status = self->verdict.flips == 0 ? Status_Clean : Status_Corrected;
    self->delivery.flips = (uint16_t)self->verdict.flips;
    self->delivery.bits = self->verdict.length;
    self->delivery.errorChance = errorChance;
    self->delivery.steps = self->verdict.flips == 0
                           ? 0
                           : ReceiverSettings_Steps(&self->settings) - candidate->meter.stepsLeft;
}

// ==== shared/Receiving/SymbolReceiver.cs =============================================================================

// Symbols go into a ring, and a framer looks at each as it comes. All the work that a symbol makes possible is done
// before the next is taken, which is why the pieces that a stream arrives in cannot change what comes out of it.

// The bytes of the frame that SymbolReceiver_Take gave, until the next call.
static Bytes SymbolReceiver_Frame(const SymbolReceiver *self) {
    return self->repair.verdict.frame;
}

static Protocol *SymbolReceiver_ProtocolOf(SymbolReceiver *receiver) {
    return &receiver->candidate.protocol;
}

static ReceiverSettings *SymbolReceiver_SettingsOf(SymbolReceiver *receiver) {
    return &receiver->repair.settings;
}

static Delivery *SymbolReceiver_DeliveryOf(SymbolReceiver *receiver) {
    return &receiver->repair.delivery;
}

// Checks frames with a code's table in place of a CRC. False if the table is damaged.
static bool SymbolReceiver_UseCode(SymbolReceiver *self, Words table, int size) {
    return Code_Open(&self->candidate.check.code, table, size);
}

static ProtocolFault SymbolReceiver_Judge(SymbolReceiver *self) {
    return ProtocolRules_Judge(&self->candidate.protocol, &self->candidate.check.code);
}

// Takes its buffers, and unless the arena is only measuring, gets ready for the first symbol.
static void SymbolReceiver_Start(SymbolReceiver *self, Arena *arena) {
    self->isHdlc = self->candidate.protocol.framing == Framing_Hdlc;
    self->isManchester = Protocol_Has(&self->candidate.protocol, Protocol_Manchester);
    self->pairs.seeks = self->isHdlc || self->candidate.protocol.syncBits != 0;
    Candidate_Allocate(&self->candidate, arena);
    Repair_Allocate(&self->repair, arena, &self->candidate);
    if (self->isHdlc) {
        HdlcFramer_Allocate(&self->hdlc, arena);
    } else {
        CountedFramer_Allocate(&self->counted, arena, &self->candidate);
    }

    if (!arena->measuring) {
        Candidate_Prepare(&self->candidate);
        SymbolReceiver_Restart(self);
    }
}

// Takes signed 8-bit soft values until a frame is ready. Returns the index of the first left.
static int SymbolReceiver_PushSoft(SymbolReceiver *self, Bytes soft, int start, int end) {
    return SymbolReceiver_Push(self, soft, start, end, true);
}

// The same for hard bits, whose indices are positions as in a frame.
static int SymbolReceiver_PushBits(SymbolReceiver *self, Bytes bits, int start, int end) {
    return SymbolReceiver_Push(self, bits, start, end, false);
}

// Ends the stream or the burst, so that nothing more is waited for. Frames may follow.
static void SymbolReceiver_Flush(SymbolReceiver *self) {
    self->isEnding = true;
}

// Whether a frame is ready.
static bool SymbolReceiver_Peek(SymbolReceiver *self) {
    if (!self->hasFrame) {
        SymbolReceiver_Work(self);
    }

    return self->hasFrame;
}

// Whether a frame was ready. It and its delivery can be read until the next call.
static bool SymbolReceiver_Take(SymbolReceiver *self) {
    bool hadFrame = SymbolReceiver_Peek(self);
    self->hasFrame = false;
    return hadFrame;
}

static int SymbolReceiver_Push(SymbolReceiver *self, Bytes input, int start, int end, bool isSoft) {
    while (!SymbolReceiver_Peek(self) && start < end) {
        int next = SymbolReceiver_Append(self, input, start, end, isSoft);
        self->pushed += (uint32_t)(next - start);
        start = next;
    }

    return start;
}

// Stops after a symbol that gives the framer work to do.
static int SymbolReceiver_Append(SymbolReceiver *self, Bytes input, int next, int end, bool isSoft) {
    bool isBusy = false;
    while (!isBusy && next < end) {
        int symbol = isSoft
                     ? SymbolRing_FromSoft(input[next])
                     : SymbolReceiver_HardSymbol | (Bits_IsSet(input, next) ? 1 : 0);
        next++;
        if (self->isManchester && (symbol = ManchesterPairs_Take(&self->pairs, symbol)) == ManchesterPairs_NoSymbol) {
            continue;
        }

        if (self->candidate.ring.end == self->candidate.ring.size) {
            SymbolReceiver_BeginLap(self);
        }

        SymbolRing_Append(&self->candidate.ring, symbol);
        isBusy = self->isHdlc
                 ? HdlcFramer_Take(&self->hdlc, &self->candidate, symbol)
                 : CountedFramer_Take(&self->counted, &self->candidate);
    }

    return next;
}

static void SymbolReceiver_Work(SymbolReceiver *self) {
    self->hasFrame = self->isHdlc
                     ? HdlcFramer_Work(&self->hdlc, &self->candidate, &self->repair, self->isEnding)
                     : CountedFramer_Work(&self->counted, &self->candidate, &self->repair, self->isEnding);
    if (self->hasFrame) {
        // The first chip of a pair is not in the ring yet.
        int symbols = self->candidate.ring.end - self->candidate.start;
        uint32_t behind = (uint32_t)(self->isManchester ? 2 * symbols + (self->pairs.endsPair ? 1 : 0) : symbols);
        self->repair.delivery.position = self->pushed > behind ? self->pushed - behind : 0;
    } else if (self->isEnding) {
        SymbolReceiver_Restart(self);
    }
}

static void SymbolReceiver_BeginLap(SymbolReceiver *self) {
    SymbolRing_BeginLap(&self->candidate.ring);
    if (self->isHdlc) {
        HdlcFramer_BeginLap(&self->hdlc, &self->candidate.ring);
    } else {
        CountedFramer_BeginLap(&self->counted, &self->candidate.ring);
    }
}

static void SymbolReceiver_Restart(SymbolReceiver *self) {
    self->isEnding = false;
    SymbolRing_Restart(&self->candidate.ring);
    ManchesterPairs_Restart(&self->pairs);
    if (self->isHdlc) {
        HdlcFramer_Restart(&self->hdlc, &self->candidate);
    } else {
        CountedFramer_Restart(&self->counted, &self->candidate);
    }
}

// ==== shared/Receiving/SymbolRing.cs =================================================================================

// The oldest symbol that can be read.
static int SymbolRing_First(const SymbolRing *self) {
    return self->first > self->end - self->size ? self->first : self->end - self->size;
}

// A signed 8-bit soft value, given as its byte, in the form that the ring holds.
static inline int SymbolRing_FromSoft(int value) {
    return value < 128 ? SHL(value, 1) : value == 128 ? 255 : 513 - SHL(value, 1);
}

static void SymbolRing_Allocate(SymbolRing *self, Arena *arena, int size) {
    self->size = size;
    self->symbols = Arena_TakeBytes(arena, size);
}

static inline void SymbolRing_Append(SymbolRing *self, int symbol) {
    Bytes buffer = self->symbols;
    int index = self->end++;
    buffer[index] = (uint8_t)symbol;
}

// Forgets every symbol.
static void SymbolRing_Restart(SymbolRing *self) {
    self->first = self->end;
}

static void SymbolRing_BeginLap(SymbolRing *self) {
    self->end = 0;
    self->first = SymbolRing_Lapped(self, self->first);
}

// What an index becomes at a new lap. One that is long gone stays so, without running away.
static int SymbolRing_Lapped(const SymbolRing *self, int index) {
    return index > -self->size ? index - self->size : -2 * self->size;
}

static inline int SymbolRing_At(const SymbolRing *self, int index) {
    return self->symbols[index < 0 ? index + self->size : index];
}

// Whether the squared mean of some magnitudes is at least so many hundredths of their mean square. It is 100 for a
// clean signal, about 80 where one symbol in 25 is wrong, and 64 for noise.
static bool SymbolRing_IsSteady_int(int sum, int squares, int count, int hundredths) {
    return (uint64_t)(uint32_t)sum * (uint32_t)sum * 100
           >= (uint64_t)(uint32_t)squares * (uint32_t)(count * hundredths);
}

static bool SymbolRing_IsSteady(const SymbolRing *self, int from, int to, int hundredths) {
    int sum = 0;
    int squares = 0;
    for (int index = from; index < to; index++) {
        int magnitude = SymbolRing_At(self, index) >> 1;
        sum += magnitude;
        squares += magnitude * magnitude;
    }

    return sum != 0 && SymbolRing_IsSteady_int(sum, squares, to - from, hundredths);
}

// The bits of 32 symbols, the first lowest, with zero for those that cannot be read.
static uint32_t SymbolRing_Pack(const SymbolRing *self, int from) {
    int first = SymbolRing_First(self);
    int low = from > first ? from : first;
    uint32_t bits = 0;
    Bytes symbols = self->symbols;
    for (int index = (from + 32 < self->end ? from + 32 : self->end) - 1; index >= low; index--) {
        bits = (bits << 1) | (uint32_t)(symbols[index < 0 ? index + self->size : index] & 1);
    }

    return low - from < 32 ? bits << ((low - from) & 31) : 0;
}

// ==== shared/Receiving/SyncFinder.cs =================================================================================

// The sync pattern is sought at every symbol, upright and inverted. Counting wrong bits rules out nearly every place at
// once. At the rest the soft values are weighed, so that three errors on weak symbols can count for less than one on a
// strong symbol, and a preamble before the pattern adds its own evidence.

static void SyncFinder_Restart(SyncFinder *self) {
    self->symbols = 0;
    self->bits = 0;
}

// Takes the symbol at an index, which must follow the one before.
static void SyncFinder_Take(SyncFinder *self, Candidate *candidate, int index) {
    uint32_t bit = (uint32_t)(SymbolRing_At(&candidate->ring, index) & 1);
    self->symbols = (self->symbols << 1) | bit;
    self->bits = (self->bits << 1)
                 | (Protocol_Has(&candidate->protocol, Protocol_SyncIsCoded)
                    ? LineCode_Latest(Protocol_Taps(&candidate->protocol), self->symbols)
                    : bit);
}

// Whether the symbols taken, which end at an index, end with the pattern.
static bool SyncFinder_Matches(SyncFinder *self, Candidate *candidate, int end, bool isOnTime) {
    int bits = candidate->protocol.syncBits;
    int wrong = PortableKernels_PopCount_ulong((self->bits ^ candidate->protocol.sync) << ((64 - bits) & 63));
    int fewest = wrong < bits - wrong ? wrong : bits - wrong;
    return (fewest * 5 <= bits || isOnTime)
           && SyncFinder_Weigh(self, candidate, end, wrong != fewest, fewest == 0, isOnTime);
}

static bool SyncFinder_Weigh(SyncFinder *self, Candidate *candidate, int end, bool isOpposite, bool isExact,
                             bool isOnTime) {
    Protocol *protocol = &candidate->protocol;
    bool isCoded = Protocol_Has(protocol, Protocol_SyncIsCoded);
    uint32_t taps = isCoded ? Protocol_Taps(protocol) : 1;
    int bits = protocol->syncBits;

    // With an even number of taps, inverting the symbols leaves the data bits as they were.
    bool polarityMatters = CKernels_Parity(Protocol_Taps(protocol)) != 0;
    bool isInverted = isOpposite != (isCoded && Protocol_Has(protocol, Protocol_InvertsBits));
    if (isInverted && isCoded && !polarityMatters) {
        return false;
    }

    Odds_Fit(&candidate->odds, &candidate->ring, end - bits, end, bits);
    uint64_t pattern = isOpposite ? ~protocol->sync : protocol->sync;
    int own = Odds_Evidence(&candidate->odds, &candidate->ring, end, pattern, bits, taps, false);
    if (!isExact && own < bits * (FixedPoint_One / 3)) {
        return false;
    }

    self->wasStrong = SymbolRing_IsSteady(&candidate->ring, end - bits, end, SyncFinder_StrongSteadiness);
    self->inverts = isInverted && polarityMatters;
    self->evidence = own
                     + (isOnTime
                        ? SyncFinder_OnTimeBits * FixedPoint_One
                        : Odds_PreambleEvidence(&candidate->odds, &candidate->ring, protocol, end - bits, taps));
    int needed = SyncFinder_FalseFrameBits - candidate->check.checks;
    return isExact || isOnTime
           || self->evidence >= (needed > SyncFinder_LeastBits ? needed : SyncFinder_LeastBits) * FixedPoint_One;
}

// ==== shared/Receiving/Verdict.cs ====================================================================================

// A guess that passes r checks is either the frame that was sent, or a coincidence. Its own probability is known from
// its cost. Against it stand any other guesses that passed, and two ways to a coincidence of one in 2^r: the true
// pattern is among those not tried, or there was no frame at all. A guess of probability 2^-10 under a 16-bit CRC, in
// what is surely a frame, is thus wrong at most about once in 64 times. This is the estimate of Yuan, Medard, Galligan
// and Duffy, "Soft-output (SO) GRAND and iterative decoding to outperform LDPCs" (2023), with the second way added.

static bool Verdict_HasFrame(const Verdict *self) {
    return self->cost != Verdict_Never;
}

// The logarithm of the odds that go with a chance of error, which is times 2^32.
static int Verdict_MarginFor(uint32_t errorChance) {
    return Verdict_Log2((1ull << 32) - errorChance) - Verdict_Log2(errorChance);
}

// The inverse of Verdict_MarginFor.
static uint32_t Verdict_ChanceOf(int margin) {
    return (uint32_t)Counting_Min(FixedPoint_Exp2(32 * FixedPoint_One + FixedPoint_CostOfEither(0, -margin)),
                                  UINT32_MAX);
}

// The cost of the true pattern being none of those that a census counted up to a limit.
static int Verdict_CostOfUntried(CostCensus *census, int limit, int baseCost) {
    uint64_t tried = 0;
    for (int cost = 0; cost <= limit; cost++) {
        int exponent = Verdict_WholeBits * FixedPoint_One - baseCost - SHL(cost, Odds_ToFixed);
        tried += FixedPoint_Exp2(exponent) * (uint32_t)CostCensus_PatternsOf(census, cost);
    }

    uint64_t untried = tried + Verdict_LeastUntried < (1 << Verdict_WholeBits)
                       ? (1 << Verdict_WholeBits) - tried
                       : Verdict_LeastUntried;
    return Verdict_WholeBits * FixedPoint_One - Verdict_Log2(untried);
}

static void Verdict_Start(Verdict *self) {
    self->cost = Verdict_Never;
    self->rivals = Verdict_Never;
}

static void Verdict_AddRival(Verdict *self, int cost) {
    self->rivals = FixedPoint_CostOfEither(self->rivals, cost);
}

// Takes note of a frame that passed its check.
static void Verdict_Offer(Verdict *self, Bytes frame, int bits, int flips, int cost, bool isPlausible) {
    if (Verdict_HasFrame(self) && !Verdict_Holds(self, frame, bits)) {
        Verdict_AddRival(self, cost > self->cost ? cost : self->cost);
    }

    if (cost < self->cost) {
        Bits_Copy(frame, self->frame, bits);
        self->length = bits;
        self->flips = flips;
        self->cost = cost;
        self->isPlausible = isPlausible;
    }
}

// The odds that the frame is right, as a logarithm, given the cost of a coincidence.
static int Verdict_Margin(const Verdict *self, int coincidence) {
    return FixedPoint_CostOfEither(coincidence, self->rivals) - self->cost;
}

static int Verdict_Log2(uint64_t value) {
    int shift = 0;
    while ((value >> (shift & 63)) >= 0x8000) {
        shift++;
    }

    return SHL(shift, 16) + FixedPoint_Log2((int)((value >> (shift & 63)) & 0x7FFF));
}

static bool Verdict_Holds(const Verdict *self, Bytes frame, int bits) {
    int same = 0;
    while (SHL(same, 3) < bits && frame[same] == self->frame[same]) {
        same++;
    }

    return bits == self->length && SHL(same, 3) >= bits;
}

// ==== shared/Receiving/WeakList.cs ===================================================================================

static bool WeakList_IsFull(const WeakList *self) {
    return self->count == self->capacity;
}

static void WeakList_Allocate(WeakList *self, Arena *arena, int capacity) {
    self->capacity = capacity;
    self->keys = Arena_TakeInts(arena, capacity);
}

static void WeakList_Start(WeakList *self) {
    self->count = 0;
    self->passed = -1;
}

// Empties a full list, to take the symbols that come after those that it held.
static void WeakList_TurnPage(WeakList *self) {
    self->passed = self->keys[self->count - 1];
    self->count = 0;
}

// Returns the entries that had to move.
static int WeakList_Offer(WeakList *self, int offset, int magnitude) {
    int key = SHL(magnitude, 16) | (offset + WeakList_Bias);
    if (key <= self->passed || (WeakList_IsFull(self) && key > self->keys[self->count - 1])) {
        return 0;
    }

    self->count += WeakList_IsFull(self) ? 0 : 1;
    int slot = self->count - 1;
    for (; slot > 0 && self->keys[slot - 1] > key; slot--) {
        self->keys[slot] = self->keys[slot - 1];
    }

    self->keys[slot] = key;
    return self->count - 1 - slot;
}

static int WeakList_OffsetAt(const WeakList *self, int rank) {
    return (self->keys[rank] & 0xFFFF) - WeakList_Bias;
}

static int WeakList_MagnitudeAt(const WeakList *self, int rank) {
    return self->keys[rank] >> 16;
}

// ==== shared/Link/BodyReader.cs ======================================================================================

static void BodyReader_Start(BodyReader *self, Bytes buffer, int start, int end) {
    self->buffer = buffer;
    self->position = start;
    self->end = end;
    self->failed = false;
}

// A number as Packet_WriteNumber writes it.
static uint64_t BodyReader_Number(BodyReader *self) {
    uint64_t value = 0;
    for (int shift = 0; shift < 64 && self->position < self->end; shift += 7) {
        Bytes buffer = self->buffer;
        int index = self->position++;
        int next = buffer[index];
        value |= (uint64_t)(uint32_t)(next & 0x7F) << shift;
        if (next < 0x80) {
            self->failed |= shift == 63 && next > 1;
            return value;
        }
    }

    self->failed = true;
    return 0;
}

// A number below 2^31.
static int BodyReader_Count(BodyReader *self) {
    uint64_t value = BodyReader_Number(self);
    if (value > INT_MAX) {
        self->failed = true;
        return 0;
    }

    return (int)value;
}

// False at the end of the body, or at a fault.
static bool BodyReader_NextField(BodyReader *self) {
    if (self->position == self->end) {
        return false;
    }

    self->tag = BodyReader_Count(self);
    if (self->tag < Packet_FirstBytesTag) {
        self->value = BodyReader_Number(self);
    } else {
        int count = BodyReader_Count(self);
        self->value = (uint32_t)count;
        BodyReader_Skip(self, count);
    }

    return !self->failed;
}

// Whether every read succeeded, and nothing is left over.
static bool BodyReader_IsComplete(const BodyReader *self) {
    return !self->failed && self->position == self->end;
}

// Four bytes, lowest first.
static uint32_t BodyReader_UInt32(BodyReader *self) {
    int at = BodyReader_Skip(self, 4);
    return self->failed ? 0 : WireBytes_ReadUInt32(self->buffer, at);
}

static uint64_t BodyReader_UInt64(BodyReader *self) {
    uint64_t left = BodyReader_UInt32(self);
    return left | ((uint64_t)BodyReader_UInt32(self) << 32);
}

// Passes over bytes, and returns the index of the first.
static int BodyReader_Skip(BodyReader *self, int count) {
    int at = self->position;
    self->failed |= count > self->end - at;
    self->position = self->failed ? self->end : at + count;
    return at;
}

// ==== shared/Link/CodeRequests.cs ====================================================================================

// Upload and SetCode. A host may repeat either, as it will when a reply is lost.

static LinkError CodeRequests_Upload(Session *session, BodyReader *body, ReplyWriter *reply) {
    int total = BodyReader_Count(body);
    int first = BodyReader_Count(body);
    int words = (body->end - body->position) >> 3;
    if (body->failed || ((body->end - body->position) & 7) != 0 || words == 0 || first > total - words) {
        return LinkError_Malformed;
    }

    LinkError error = first == 0 ? Session_Stage(session, total, reply) : LinkError_None;
    if (error != LinkError_None) {
        return error;
    }

    if (total != session->stagedWords || first != session->uploadedWords) {
        bool isRepeat = total == session->stagedWords && first + words == session->uploadedWords;
        return isRepeat ? LinkError_None : LinkError_WrongUpload;
    }

    session->uploadChecksum = WireBytes_Checksum(session->uploadChecksum, body->buffer, body->position, body->end);
    while (body->position < body->end) {
        Words buffer = session->staged;
        int index = session->uploadedWords++;
        aliased_uint64_t *target = &buffer[index];
        *target = BodyReader_UInt64(body);
    }

    return LinkError_None;
}

static LinkError CodeRequests_SetCode(Session *session, BodyReader *body, ReplyWriter *reply) {
    uint32_t id = WireBytes_Checksum(0, body->buffer, body->position, body->end) | 1;
    CodeKind kind = BodyReader_Count(body);
    if (kind == CodeKind_None) {
        if (!BodyReader_IsComplete(body)) {
            return LinkError_Malformed;
        }

        Session_Clear(session);
        return LinkError_None;
    }

    if (id != session->codeId) {
        LinkError error = kind == CodeKind_Uploaded
                          ? CodeRequests_CheckUpload(session, body)
                          : CodeRequests_Build(session, kind, body, reply);
        if (error != LinkError_None || (error = Session_AdoptStaged(session, reply)) != LinkError_None) {
            return error;
        }

        session->isFresh = kind == CodeKind_FreshRandom;
        if (session->isFresh) {
            ChaCha20_SetKey(session->keyStream, body->buffer, body->end - ChaCha20_KeyBytes);
        }
    }

    Settings defaults;
    memset(&defaults, 0, sizeof(Settings));
    session->codeId = id;
    session->id = id;
    return Session_Apply(session, &defaults, Tier_Compact, 0, reply);
}

static LinkError CodeRequests_CheckUpload(Session *session, BodyReader *body) {
    uint32_t checksum = BodyReader_UInt32(body);
    bool isWhole = session->stagedWords != 0 && session->uploadedWords == session->stagedWords;
    return !BodyReader_IsComplete(body) ? LinkError_Malformed
           : !isWhole || checksum != session->uploadChecksum ? LinkError_WrongUpload
           : LinkError_None;
}

static LinkError CodeRequests_Build(Session *session, CodeKind kind, BodyReader *body, ReplyWriter *reply) {
    int length = BodyReader_Count(body);
    int checks = BodyReader_Count(body);

    // Each kind has some of these, and sends them in this order.
    uint64_t seed = kind == CodeKind_Random ? BodyReader_Number(body) : 0;
    uint64_t generator = kind == CodeKind_Crc || kind == CodeKind_Polynomial ? BodyReader_Number(body) : 0;
    int parityBits = kind == CodeKind_Polynomial ? BodyReader_Count(body) : 0;
    int crcOptions = kind == CodeKind_Crc ? BodyReader_Count(body) : 0;
    uint64_t init = kind == CodeKind_Crc ? BodyReader_Number(body) : 0;
    uint64_t xorOut = kind == CodeKind_Crc ? BodyReader_Number(body) : 0;
    BodyReader_Skip(body, kind == CodeKind_FreshRandom ? ChaCha20_KeyBytes : 0);
    int flags = (crcOptions & CrcCode_VaryingLength) != 0 ? CodeTable_Varying : 0;
    if (kind > CodeKind_FreshRandom || !CodeTable_IsValidShape(length, checks, 1, flags) || parityBits > 1) {
        return body->failed ? LinkError_Malformed : LinkError_BadCode;
    }

    int words = CodeTable_Size(length, checks, flags);
    LinkError error = BodyReader_IsComplete(body) ? Session_Stage(session, words, reply) : LinkError_Malformed;
    if (error != LinkError_None) {
        return error;
    }

    Words table = session->staged;
    bool built = kind == CodeKind_Crc ? CrcCode_Build(table, words, length, checks, generator, init, xorOut, crcOptions)
                 : kind == CodeKind_Polynomial
                       ? PolynomialCode_Build(table, words, length, checks - parityBits, generator, parityBits != 0)
                 : RandomCode_Build(table, words, length, checks, seed, session->seedStream);
    return built ? LinkError_None : LinkError_BadCode;
}

// ==== shared/Link/FrameRequests.cs ===================================================================================

// Decode and Encode, the requests for a frame. They keep no state, so a repeat does no harm.

static LinkError FrameRequests_Handle(Session *session, RequestType type, Bytes buffer, int end, ReplyWriter *reply) {
    // The checksum follows the body, so these four bytes are there even in a request that is too short.
    uint32_t named = WireBytes_ReadUInt32(buffer, Packet_BodyAt);
    if (named == 0 ? session->id == 0 : named != session->id) {
        return end < FrameRequests_CounterAt ? LinkError_Malformed : LinkError_WrongConfiguration;
    }

    int at = session->isFresh ? FrameRequests_CounterAt + FrameRequests_CounterBytes : FrameRequests_CounterAt;
    if (!FrameRequests_Fit(&session->decoder, type, end - at)) {
        return LinkError_BadLength;
    }

    if (at != FrameRequests_CounterAt) {
        uint64_t high = WireBytes_ReadUInt32(buffer, FrameRequests_CounterAt + 4);
        Session_Redraw(session, (high << 32) | WireBytes_ReadUInt32(buffer, FrameRequests_CounterAt));
    }

    if (type == RequestType_Encode) {
        WireBytes_Copy(buffer, at, session->companion, 0, end - at);
        FrameDecoder_Encode(&session->decoder, session->companion, session->frame);
        ReplyWriter_Counted(reply, session->frame, FrameDecoder_FrameBytes(&session->decoder));
    } else {
        FrameRequests_Decode(session, type, buffer, at);
        FrameRequests_WriteResult(session, reply);
    }

    return LinkError_None;
}

// Sets the decoder to the length of a payload of so many bytes. False if there is none such.
static bool FrameRequests_Fit(FrameDecoder *decoder, RequestType type, int count) {
    int share = !(type == RequestType_DecodeMasked || type == RequestType_DecodeSoft16) ? count
                : (count & 1) == 0 ? count >> 1
                : 0;
    return type <= RequestType_DecodeMasked ? FrameDecoder_SetFrameBytes(decoder, share)
           : type == RequestType_Encode ? FrameDecoder_SetMessageBytes(decoder, share)
           : share == FrameDecoder_Length(decoder) || FrameDecoder_SetLength(decoder, share);
}

// Decodes a payload that fits. The frame is left in the session.
static void FrameRequests_Decode(Session *session, RequestType type, Bytes buffer, int at) {
    FrameDecoder *decoder = &session->decoder;
    if (type > RequestType_DecodeMasked) {
        bool isDone = false;
        if (!isDone) {
            FrameRequests_ReadSoft(type, buffer, at, session->soft, FrameDecoder_Length(decoder));
            FrameDecoder_DecodeSoft(decoder, session->soft, session->frame, &session->outcome);
        }
    } else {
        int bytes = FrameDecoder_FrameBytes(decoder);
        WireBytes_Copy(buffer, at, session->frame, 0, bytes);
        Evidence evidence = Evidence_None;
        if (type == RequestType_DecodeMasked) {
            WireBytes_Copy(buffer, at + bytes, session->companion, 0, bytes);
            evidence = Evidence_Mask;
        }

        FrameDecoder_Decode(decoder, session->frame, evidence, session->companion, &session->outcome);
    }

    session->frameCounts[session->outcome.status]++;
}

static void FrameRequests_WriteResult(Session *session, ReplyWriter *reply) {
    Outcome *outcome = &session->outcome;
    Status status = outcome->status;
    Bytes buffer = reply->buffer;
    int index = reply->end++;
    buffer[index] = status;
    ReplyWriter_Counted(reply, session->frame,
                        status <= Status_Corrected ? FrameDecoder_FrameBytes(&session->decoder) : 0);
    if (status != Status_Clean) {
        ReplyWriter_Field(reply, ResultField_Queries, outcome->queries);
        ReplyWriter_Field(reply, ResultField_Flips, outcome->flips);
        ReplyWriter_Field(reply, ResultField_Steps, outcome->steps);
        ReplyWriter_Field(reply, ResultField_Flags, outcome->flags);
        ReplyWriter_Field(reply, ResultField_ErrorChance, outcome->errorChance);
    } else if (outcome->flags != 0) {
        ReplyWriter_Field(reply, ResultField_Flags, outcome->flags);
    }
}

static void FrameRequests_ReadSoft(RequestType type, Bytes buffer, int at, Shorts soft, int length) {
    if (type == RequestType_DecodeSoft16) {
        for (int i = 0; i < length; i++) {
            int left = buffer[at++];
            soft[i] = (int16_t)(left | (buffer[at++] << 8));
        }
    } else if (type == RequestType_DecodeSoft8) {
        for (int i = 0; i < length; i++) {
            soft[i] = (int8_t)buffer[at + i];
        }
    } else {
        for (int i = 0; i < length; i++) {
            soft[i] = buffer[at + i];
        }
    }
}

// ==== shared/Link/LinkServer.cs ======================================================================================

// Takes the link's own buffers from Session.Arena, and leaves the next `memoryBytes` of it
// for codes and decoders. Returns the arena's size. The server must be zeros, but for the limits and the arena.
static int LinkServer_Start(LinkServer *self, int memoryBytes) {
    Arena *arena = &self->session.arena;
    int longestFrame = self->maxRequest < CodeTable_MaxLength / 8 ? self->maxRequest + 8 : CodeTable_MaxLength / 8;
    self->session.keyStream = Arena_TakeHalves(arena, ChaCha20_StateSize);
    self->session.seedStream = Arena_TakeHalves(arena, ChaCha20_StateSize);
    self->session.frameCounts = Arena_TakeHalves(arena, LinkServer_StatusCount);
    self->receiver.capacity = Packet_WireSize(self->maxRequest);
    self->receiver.buffer = Arena_TakeBytes(arena, self->receiver.capacity);
    Bytes value = self->reply.buffer = Arena_TakeBytes(arena,
                                                       Packet_WireSize(longestFrame + LinkServer_ReplyAllowance));
    self->output = value;
    self->session.memoryStart = (arena->bytesUsed + 7) & ~7;
    self->session.memoryBytes = memoryBytes & ~7;
    self->session.queryLimit = self->queryLimit;
    for (int i = arena->measuring ? -1 : LinkServer_StatusCount - 1; i >= 0; i--) {
        self->session.frameCounts[i] = 0;
    }

    return self->session.memoryStart + self->session.memoryBytes;
}

// Carries out requests, in their wire form, without replying. Stops at the first that fails.
static LinkError LinkServer_PowerUp(LinkServer *self, Bytes requests, int count) {
    LinkError error = LinkError_None;
    self->poweringUp = true;
    for (int next = 0; next < count && error == LinkError_None;) {
        next = PacketReceiver_Take(&self->receiver, requests, next, count);
        error = self->receiver.bodyEnd == 0 || self->stream.active
                ? LinkError_Malformed
                : LinkServer_Handle(self, self->receiver.buffer[Packet_TypeAt]);
    }

    self->poweringUp = false;
    return error;
}

// Deals with the bytes up to the end of one request or frame, and returns the index after them.
static int LinkServer_Receive(LinkServer *self, Bytes input, int start, int end) {
    self->outputBytes = 0;
    if (self->stream.active) {
        return ProtocolSlot_IsFilled(&self->protocol)
               ? LinkServer_ReceiveSymbols(self, input, start, end)
               : LinkServer_ReceiveStream(self, input, start, end);
    }

    start = PacketReceiver_Take(&self->receiver, input, start, end);
    if (self->receiver.bodyEnd == 0) {
        return start;
    }

    // Answering a reply would let a wire that echoes keep the device talking for ever.
    Bytes request = self->receiver.buffer;
    RequestType type = request[Packet_TypeAt];
    if (type >= RequestType_Reply) {
        return start;
    }

    self->requests++;
    LinkError error = LinkServer_Handle(self, type);
    if (error != LinkError_None) {
        self->refused++;
        type = RequestType_Error;
        self->output[Packet_BodyAt] = (uint8_t)error;
        self->reply.end = Packet_WriteNumber(self->output, Packet_BodyAt + 1, self->reply.detail);
        self->reply.detail = 0;
    }

    LinkServer_Send(self, type, request[Packet_SequenceAt], request[Packet_SequenceAt + 1]);
    return start;
}

static int LinkServer_ReceiveStream(LinkServer *self, Bytes input, int start, int end) {
    start = StreamReceiver_Take(&self->stream, input, start, end);
    if (!StreamReceiver_HasPayload(&self->stream)) {
        return start;
    }

    FrameRequests_Decode(&self->session, self->stream.input, self->stream.payload, 0);
    bool delivered = self->session.outcome.status <= Status_Corrected;
    if (!self->stream.bareFrames) {
        self->requests++;
        self->reply.end = Packet_BodyAt;
        FrameRequests_WriteResult(&self->session, &self->reply);
        LinkServer_Send(self, self->stream.input, (uint8_t)self->requests, (uint8_t)(self->requests >> 8));
    } else if (delivered) {
        self->outputBytes = StreamReceiver_WriteBare(&self->stream, self->session.frame,
                                                     FrameDecoder_FrameBytes(&self->session.decoder), self->output);
    }

    StreamReceiver_Resume(&self->stream, delivered);
    return start;
}

static int LinkServer_ReceiveSymbols(LinkServer *self, Bytes input, int start, int end) {
    self->reply.end = Packet_BodyAt;
    start = ProtocolSlot_Receive(&self->protocol, input, start, end, &self->reply);
    if (self->reply.end != Packet_BodyAt) {
        self->requests++;
        LinkServer_Send(self, RequestType_StartReceiver, (uint8_t)self->requests, (uint8_t)(self->requests >> 8));
    }

    return start;
}

static void LinkServer_Send(LinkServer *self, RequestType type, uint8_t sequenceLow, uint8_t sequenceHigh) {
    Bytes output = self->output;
    output[Packet_TypeAt] = (uint8_t)(type | RequestType_Reply);
    output[Packet_SequenceAt] = sequenceLow;
    output[Packet_SequenceAt + 1] = sequenceHigh;
    self->outputBytes = Packet_Seal(output, self->reply.end);
}

static LinkError LinkServer_Handle(LinkServer *self, RequestType type) {
    self->reply.end = Packet_BodyAt;
    if (self->receiver.bodyEnd > self->maxRequest + Packet_BodyAt) {
        return LinkError_BadLength;
    }

    if ((type >= RequestType_DecodeHard && type <= RequestType_DecodeSoftUnsigned8) || type == RequestType_Encode) {
        return FrameRequests_Handle(&self->session, type, self->receiver.buffer, self->receiver.bodyEnd, &self->reply);
    } else if (type == RequestType_Identify) {
        LinkServer_Identify(self);
        return LinkError_None;
    } else if (type == RequestType_ReadCounters) {
        LinkServer_WriteCounters(self);
        return LinkError_None;
    } else {
        return LinkServer_Configure(self, type);
    }
}

// The one path that may allocate, in the homes that have a heap.
static LinkError LinkServer_Configure(LinkServer *self, RequestType type) {
    BodyReader_Start(&self->body, self->receiver.buffer, Packet_BodyAt, self->receiver.bodyEnd);
    if (type == RequestType_StartReceiver && self->poweringUp) {
        LinkError refusal = ProtocolSlot_Start(&self->protocol, &self->session, &self->body, &self->reply);
        self->stream.active = refusal == LinkError_None;
        self->output = self->reply.buffer;
        return refusal;
    }

    LinkError error = type == RequestType_Upload ? CodeRequests_Upload(&self->session, &self->body, &self->reply)
                      : type == RequestType_SetCode ? CodeRequests_SetCode(&self->session, &self->body, &self->reply)
                      : type == RequestType_SetOptions ? OptionRequest_Handle(&self->session, &self->body, &self->reply)
                      : type == RequestType_StartStream && self->poweringUp
                            ? StreamReceiver_Start(&self->stream, &self->session, &self->body, self->maxRequest)
                      : LinkError_UnknownRequest;
    if (type != RequestType_Upload) {
        LinkServer_WriteConfiguration(self);
    }

    return error;
}

static void LinkServer_Identify(LinkServer *self) {
    ReplyWriter_Field(&self->reply, IdentityField_Version, LinkServer_Version);
    ReplyWriter_Field(&self->reply, IdentityField_Window, (uint32_t)self->window);
    ReplyWriter_Field(&self->reply, IdentityField_MaxRequest, (uint32_t)self->maxRequest);
    ReplyWriter_Field(&self->reply, IdentityField_Memory, (uint32_t)self->session.memoryBytes);
    ReplyWriter_Field(&self->reply, IdentityField_QueryLimit, self->queryLimit);
    LinkServer_WriteConfiguration(self);
    ReplyWriter_Field(&self->reply, IdentityField_Core, WireBytes_Core);
    Bytes buffer = self->output;
    int index = self->reply.end++;
    buffer[index] = IdentityField_Name;
    ReplyWriter_Counted(&self->reply, self->name,
                        self->nameBytes < LinkServer_MaxNameBytes ? self->nameBytes : LinkServer_MaxNameBytes);
}

static void LinkServer_WriteConfiguration(LinkServer *self) {
    if (self->session.id != 0) {
        ReplyWriter_Field(&self->reply, IdentityField_Configuration, self->session.id);
        ReplyWriter_Field(&self->reply, IdentityField_Length,
                          (uint32_t)FrameDecoder_FullLength(&self->session.decoder));
        ReplyWriter_Field(&self->reply, IdentityField_Checks, (uint32_t)FrameDecoder_Checks(&self->session.decoder));
        ReplyWriter_Field(&self->reply, IdentityField_MaxQueries, FrameDecoder_MaxQueries(&self->session.decoder));
        ReplyWriter_Field(&self->reply, IdentityField_Workspace, (uint32_t)self->session.workspaceTier + 1);
    }
}

static void LinkServer_WriteCounters(LinkServer *self) {
    ReplyWriter_Field(&self->reply, CounterField_Requests, self->requests);
    ReplyWriter_Field(&self->reply, CounterField_Refused, self->refused);
    ReplyWriter_Field(&self->reply, CounterField_Damaged, self->receiver.damaged);
    for (int status = 0; status < LinkServer_StatusCount; status++) {
        ReplyWriter_Field(&self->reply, CounterField_FirstStatus + status, self->session.frameCounts[status]);
    }
}

// ==== shared/Link/OptionRequest.cs ===================================================================================

static LinkError OptionRequest_Handle(Session *session, BodyReader *body, ReplyWriter *reply) {
    uint32_t codeId = BodyReader_UInt32(body);
    if (session->codeId == 0 || (codeId != 0 && codeId != session->codeId)) {
        return LinkError_WrongConfiguration;
    }

    uint32_t id = WireBytes_Checksum(session->codeId, body->buffer, body->position, body->end) | 1;
    OptionRequest request;
    memset(&request, 0, sizeof(OptionRequest));
    while (BodyReader_NextField(body)) {
        LinkError refusal = OptionRequest_Take(&request, body);
        if (refusal != LinkError_None) {
            return ReplyWriter_Refuse(reply, refusal, (uint32_t)body->tag);
        }
    }

    LinkError error = body->failed ? LinkError_Malformed : OptionRequest_Apply(&request, session, body->buffer, reply);
    if (error == LinkError_None) {
        session->id = id;
    }

    return error;
}

static LinkError OptionRequest_Take(OptionRequest *self, BodyReader *body) {
    uint64_t value = body->value;
    int small = (int)value;
    uint64_t largest = INT_MAX;
    switch (body->tag) {
    case OptionField_Order:
        self->settings.order = small;
        break;
    case OptionField_Flags:
        self->settings.flags = small;
        break;
    case OptionField_MaxQueries:
        largest = self->settings.maxQueries = value;
        break;
    case OptionField_MaxSteps:
        largest = self->settings.maxSteps = value;
        break;
    case OptionField_MaxWeight:
        self->settings.maxWeight = small;
        break;
    case OptionField_QueryRate:
        self->settings.queryRate = small;
        break;
    case OptionField_MaxMaskSize:
        self->settings.maxMaskSize = small;
        break;
    case OptionField_MaskSize:
        self->settings.maskSize = small;
        break;
    case OptionField_MaskThreshold:
        self->settings.maskThreshold = small;
        break;
    case OptionField_BurstCost:
        self->settings.burstCost = small;
        break;
    case OptionField_FlipCost:
        self->settings.flipCost = small;
        break;
    case OptionField_LlrScale:
        self->settings.llrScale = small;
        break;
    case OptionField_MaxErrorChance:
        largest = self->settings.maxErrorChance = (uint32_t)value;
        break;
    case OptionField_ClassCosts:
        largest = self->settings.classes.costs = value;
        break;
    case OptionField_ClassThresholdsLow:
        largest = self->settings.classes.thresholdsLow = value;
        break;
    case OptionField_ClassThresholdsHigh:
        largest = self->settings.classes.thresholdsHigh = value;
        break;
    case OptionField_Workspace:
        self->workspace = small;
        largest = Tier_Fastest + 1;
        break;
    case OptionField_FieldStart:
        self->fieldStart = small;
        largest = CodeTable_MaxLength;
        break;
    case OptionField_FieldWidth:
        self->fieldWidth = small;
        largest = RequiredField_MaxWidth;
        break;
    case OptionField_Pins:
        self->pinBytes = small;
        self->pinsAt = body->position - small;
        break;
    case OptionField_FieldValues:
        self->valueBytes = small;
        self->valuesAt = body->position - small;
        break;
    default:
        return LinkError_UnknownOption;
    }

    return value > largest ? LinkError_BadOption : LinkError_None;
}

static LinkError OptionRequest_Apply(OptionRequest *self, Session *session, Bytes buffer, ReplyWriter *reply) {
    int length = FrameDecoder_FullLength(&session->decoder);
    int half = self->pinBytes >> 1;
    if ((self->pinBytes & 1) != 0 || half > Bits_BytesFor(length)) {
        return ReplyWriter_Refuse(reply, LinkError_BadOption, OptionField_Pins);
    }

    if ((self->valueBytes & 3) != 0 || (self->valueBytes != 0 && self->fieldWidth == 0)
        || self->fieldStart + self->fieldWidth > length) {
        return ReplyWriter_Refuse(reply, LinkError_BadOption, OptionField_FieldValues);
    }

    int valueCount = self->valueBytes >> 2;
    LinkError error = Settings_AreValid(&self->settings)
                      ? Session_Apply(session, &self->settings,
                                      self->workspace == 0 ? Tier_Compact : self->workspace - 1, valueCount, reply)
                      : LinkError_BadOption;
    if (error != LinkError_None) {
        return error;
    }

    WireBytes_Copy(buffer, self->pinsAt, session->companion, 0, half);
    WireBytes_Copy(buffer, self->pinsAt + half, session->frame, 0, half);
    FrameDecoder_Pin(&session->decoder, session->companion, session->frame, half);
    for (int i = 0; i < valueCount; i++) {
        session->requiredValues[i] = WireBytes_ReadUInt32(buffer, self->valuesAt + (i << 2));
    }

    FrameDecoder_RequireField(&session->decoder, self->fieldStart, self->fieldWidth, session->requiredValues,
                              valueCount);
    FrameDecoder_FixRequiredValues(&session->decoder);
    return LinkError_None;
}

// ==== shared/Link/Packet.cs ==========================================================================================

// Packets are framed by COBS, so that a zero byte can mean only the end of one. Each zero inside is replaced by the
// distance to the next, and one more byte in front gives the distance to the first: 11 00 22 33 is sent as
// 02 11 03 22 33 00. A receiver that has lost its place is in step again after the next zero.

// A packet in its buffer: byte 0 is left free, so that COBS can work in place. Then come the type, the sequence
// number and the body. On the wire a checksum follows, and a zero ends it all.

// The buffer for a body of this size, which is also the most it takes on the wire.
static int Packet_WireSize(int bodyBytes) {
    // A shift stands in for the division by 254, which a small processor would have to call.
    int content = Packet_BodyAt + bodyBytes + Packet_ChecksumBytes;
    return content + (content >> 7) + 1;
}

static void Packet_WriteUInt32(Bytes buffer, int at, uint32_t value) {
    buffer[at] = (uint8_t)value;
    buffer[at + 1] = (uint8_t)(value >> 8);
    buffer[at + 2] = (uint8_t)(value >> 16);
    buffer[at + 3] = (uint8_t)(value >> 24);
}

// Writes seven bits a byte, lowest first (LEB128), and returns the next free index.
static int Packet_WriteNumber(Bytes buffer, int at, uint64_t value) {
    for (; value > 0x7F; value >>= 7) {
        buffer[at++] = (uint8_t)(value | 0x80);
    }

    buffer[at] = (uint8_t)value;
    return at + 1;
}

// Turns the packet that ends at `end` into its wire form. Returns its length.
static int Packet_Seal(Bytes buffer, int end) {
    Packet_WriteUInt32(buffer, end, WireBytes_Checksum(0, buffer, Packet_TypeAt, end));
    end += Packet_ChecksumBytes;

    // Each zero, and the free byte in front, becomes the distance to the next.
    int block = 0;
    while (block < end) {
        int next = WireBytes_FindZero(buffer, block + 1, end);
        if (next - block > Packet_LongestRun) {
            next = block + Packet_LongestRun + 1;
            WireBytes_Copy(buffer, next, buffer, next + 1, end - next);
            end++;
        }

        buffer[block] = (uint8_t)(next - block);
        block = next;
    }

    buffer[end] = 0;
    return end + 1;
}

// Undoes Packet_Seal on the bytes before a zero. Returns the body's end, or 0 if damaged.
static int Packet_Open(Bytes buffer, int end) {
    int block = buffer[0];
    int distance = block;
    while (block < end) {
        bool standsForZero = distance <= Packet_LongestRun;
        distance = buffer[block];
        if (standsForZero) {
            buffer[block] = 0;
            block += distance;
        } else {
            end--;
            WireBytes_Copy(buffer, block + 1, buffer, block, end - block);
            block += distance - 1;
        }
    }

    int bodyEnd = end - Packet_ChecksumBytes;
    return block == end && bodyEnd >= Packet_BodyAt
           && WireBytes_Checksum(0, buffer, Packet_TypeAt, bodyEnd) == WireBytes_ReadUInt32(buffer, bodyEnd)
           ? bodyEnd
           : 0;
}

// ==== shared/Link/PacketReceiver.cs ==================================================================================

// Takes bytes up to the end of one packet, and returns the index of the first that it left.
static int PacketReceiver_Take(PacketReceiver *self, Bytes input, int start, int end) {
    int zero = WireBytes_FindZero(input, start, end);
    int count = zero - start;
    int total = self->gathered;
    if (count <= self->capacity - total) {
        WireBytes_Copy(input, start, self->buffer, total, count);
        total += count;
    } else {
        total = self->capacity + 1;
    }

    self->bodyEnd = 0;
    if (zero == end) {
        self->gathered = total;
        return end;
    }

    self->gathered = 0;
    if (total != 0 && (total > self->capacity || (self->bodyEnd = Packet_Open(self->buffer, total)) == 0)) {
        self->damaged++;
    }

    return zero + 1;
}

// ==== shared/Link/ProtocolSlot.Pointers.cs ===========================================================================

static bool ProtocolSlot_IsFilled(const ProtocolSlot *self) {
    return self->stream != NULL;
}

static void ProtocolSlot_LinkReceiver(ProtocolSlot *self) {
    self->start = ProtocolSlot_Fill;
    self->receive = ProtocolStream_Receive;
}

// Handles StartReceiver. The reply gets a buffer that suits the protocol.
static LinkError ProtocolSlot_Start(ProtocolSlot *self, Session *session, BodyReader *body, ReplyWriter *reply) {
    return self->start == NULL ? LinkError_UnknownRequest : self->start(self, session, body, reply);
}

static int ProtocolSlot_Receive(const ProtocolSlot *self, Bytes input, int start, int end, ReplyWriter *reply) {
    return self->receive(self->stream, input, start, end, reply);
}

static LinkError ProtocolSlot_Fill(ProtocolSlot *slot, Session *session, BodyReader *body, ReplyWriter *reply) {
    ProtocolStream trial;
    memset(&trial, 0, sizeof(ProtocolStream));
    LinkError error = ProtocolStream_Read(&trial, session, body, reply, ((int)sizeof(ProtocolStream) + 7) & ~7);
    if (error == LinkError_None) {
        Session_GiveUpDecoder(session);
        slot->stream = (ProtocolStream *)Arena_TakeBytes(&session->arena, (int)sizeof(ProtocolStream));
        *slot->stream = trial;
        reply->buffer = ProtocolStream_Start(slot->stream, &session->arena);
    }

    return error;
}

// ==== shared/Link/ProtocolStream.cs ==================================================================================

// Reads StartReceiver into a stream that is all zero, and sees that it fits the session's memory beside so many
// bytes of state. This changes nothing else.
static LinkError ProtocolStream_Read(ProtocolStream *self, Session *session, BodyReader *body, ReplyWriter *reply,
                                     int stateBytes) {
    Protocol *protocol = SymbolReceiver_ProtocolOf(&self->receiver);
    ReceiverSettings *settings = SymbolReceiver_SettingsOf(&self->receiver);
    uint64_t input = 0;
    bool usesCode = false;
    while (BodyReader_NextField(body)) {
        ReceiverField field = body->tag;
        input = field == ReceiverField_Input ? body->value : input;
        usesCode = field == ReceiverField_UsesCode ? body->value != 0 : usesCode;
        LinkError error = field == ReceiverField_Input || field == ReceiverField_UsesCode
                          ? LinkError_None
                          : ReceiverFields_Set(protocol, settings, field, body->value);
        if (error != LinkError_None) {
            return ReplyWriter_Refuse(reply, error, (uint32_t)body->tag);
        }
    }

    self->isHard = input == RequestType_DecodeHard;
    if (body->failed) {
        return LinkError_Malformed;
    }

    if (usesCode
        && (session->id == 0 || session->isFresh
            || !SymbolReceiver_UseCode(&self->receiver, Session_Table(session), Session_TableWords(session)))) {
        return LinkError_WrongConfiguration;
    }

    if ((!self->isHard && input != RequestType_DecodeSoft8) || !ReceiverSettings_IsValid(settings)
        || SymbolReceiver_Judge(&self->receiver) != ProtocolFault_None) {
        return LinkError_BadOption;
    }

    if (settings->maxQueries > session->queryLimit) {
        return ReplyWriter_Refuse(reply, LinkError_OverBudget, session->queryLimit);
    }

    settings->maxQueries = (uint32_t)ReceiverSettings_Queries(settings) > session->queryLimit
                           ? session->queryLimit
                           : settings->maxQueries;
    Arena trial;
    memset(&trial, 0, sizeof(Arena));
    trial.measuring = true;
    trial.bytesUsed = SHL(Session_TableWords(session), 3) + stateBytes;
    ProtocolStream_Start(self, &trial);
    return trial.bytesUsed > session->memoryBytes
           ? ReplyWriter_Refuse(reply, LinkError_NoMemory, (uint32_t)trial.bytesUsed)
           : LinkError_None;
}

// Takes the receiver's buffers, and returns one with room for the longest result.
static Bytes ProtocolStream_Start(ProtocolStream *self, Arena *arena) {
    SymbolReceiver_Start(&self->receiver, arena);
    int frameBytes = Bits_BytesFor(Protocol_MostBits(SymbolReceiver_ProtocolOf(&self->receiver)));
    return Arena_TakeBytes(arena, Packet_WireSize(frameBytes + ProtocolStream_ResultAllowance));
}

// Takes symbols until a frame is ready, adds its result to the reply, and returns the first index left.
// After a frame that is never the end: the last byte is held back, so that the caller comes for any further one.
static int ProtocolStream_Receive(ProtocolStream *stream, Bytes input, int start, int end, ReplyWriter *reply) {
    int shift = stream->isHard ? 3 : 0;
    int first = SHL(start, shift);
    end = end - start > ProtocolStream_LongestPiece ? start + ProtocolStream_LongestPiece : end;
    if (start == end) {
        return end;
    }

    int reached = stream->isHard
                  ? SymbolReceiver_PushBits(&stream->receiver, input, first + stream->ahead, SHL(end, shift))
                  : SymbolReceiver_PushSoft(&stream->receiver, input, first + stream->ahead, end);
    if (!SymbolReceiver_Take(&stream->receiver)) {
        stream->ahead = 0;
        return end;
    }

    ProtocolStream_WriteResult(SymbolReceiver_DeliveryOf(&stream->receiver), SymbolReceiver_Frame(&stream->receiver),
                               reply);
    int held = reached == first ? start : (reached - 1) >> shift;
    stream->ahead = reached - SHL(held, shift);
    return held;
}

static void ProtocolStream_WriteResult(Delivery *delivery, Bytes frame, ReplyWriter *reply) {
    Bytes buffer = reply->buffer;
    int index = reply->end++;
    uint8_t *target = &buffer[index];
    *target = delivery->status;
    ReplyWriter_Counted(reply, frame, Bits_BytesFor(delivery->bits));
    ReplyWriter_Field(reply, ResultField_Flips, delivery->flips);
    ReplyWriter_Field(reply, ResultField_Steps, delivery->steps);
    ReplyWriter_Field(reply, ResultField_Flags, delivery->flags);
    ReplyWriter_Field(reply, ResultField_ErrorChance, delivery->errorChance);
    ReplyWriter_Field(reply, ResultField_Position, delivery->position);
    ReplyWriter_Field(reply, ResultField_Index, (uint32_t)delivery->index);
}

// ==== shared/Link/ReceiverFields.cs ==================================================================================

// A receiver's settings and protocol as tagged numbers, for the link and for Srgrand.Interop.

static LinkError ReceiverFields_Set(Protocol *protocol, ReceiverSettings *settings, ReceiverField field,
                                    uint64_t value) {
    uint32_t half = (uint32_t)value;
    int small = (int)value;
    switch (field) {
    case ReceiverField_Options:
        settings->flags = small;
        break;
    case ReceiverField_MaxErrorChance:
        settings->maxErrorChance = half;
        break;
    case ReceiverField_MaxQueries:
        settings->maxQueries = value;
        break;
    case ReceiverField_MaxSteps:
        settings->maxSteps = value;
        break;
    case ReceiverField_Sync:
        protocol->sync = value;
        break;
    case ReceiverField_Preamble:
        protocol->preamble = value;
        break;
    case ReceiverField_HeaderMask:
        protocol->headerMask = value;
        break;
    case ReceiverField_HeaderValue:
        protocol->headerValue = value;
        break;
    case ReceiverField_Filler:
        protocol->filler = value;
        break;
    case ReceiverField_SyncBits:
        protocol->syncBits = small;
        break;
    case ReceiverField_PreambleBits:
        protocol->preambleBits = small;
        break;
    case ReceiverField_Framing:
        protocol->framing = small;
        break;
    case ReceiverField_Flags:
        protocol->flags = small;
        break;
    case ReceiverField_LineTaps:
        protocol->lineTaps = half;
        break;
    case ReceiverField_WhiteningPoly:
        protocol->whiteningPoly = half;
        break;
    case ReceiverField_WhiteningSeed:
        protocol->whiteningSeed = half;
        break;
    case ReceiverField_FrameBits:
        protocol->frameBits = small;
        break;
    case ReceiverField_FramesPerSync:
        protocol->framesPerSync = small;
        break;
    case ReceiverField_MinBytes:
        protocol->minBytes = small;
        break;
    case ReceiverField_MaxBytes:
        protocol->maxBytes = small;
        break;
    case ReceiverField_LengthOffset:
        protocol->lengthOffset = small;
        break;
    case ReceiverField_LengthMask:
        protocol->lengthMask = small;
        break;
    case ReceiverField_LengthAdd:
        protocol->lengthAdd = small;
        break;
    case ReceiverField_Header:
        protocol->header = small;
        break;
    case ReceiverField_UncheckedBytes:
        protocol->uncheckedBytes = small;
        break;
    case ReceiverField_CrcWidth:
        protocol->crcWidth = small;
        break;
    case ReceiverField_CrcFlags:
        protocol->crcFlags = small;
        break;
    case ReceiverField_CrcPoly:
        protocol->crcPoly = half;
        break;
    case ReceiverField_CrcInit:
        protocol->crcInit = half;
        break;
    case ReceiverField_CrcXorOut:
        protocol->crcXorOut = half;
        break;
    default:
        return LinkError_UnknownOption;
    }

    bool isWide = field >= ReceiverField_MaxQueries && field <= ReceiverField_Filler;
    return isWide || value == half ? LinkError_None : LinkError_BadOption;
}

// ==== shared/Link/ReplyWriter.cs =====================================================================================

static LinkError ReplyWriter_Refuse(ReplyWriter *self, LinkError error, uint64_t detail) {
    self->detail = detail;
    return error;
}

static NOINLINE void ReplyWriter_Field(ReplyWriter *self, int tag, uint64_t value) {
    if (value != 0) {
        self->buffer[self->end] = (uint8_t)tag;
        self->end = Packet_WriteNumber(self->buffer, self->end + 1, value);
    }
}

// A count, then so many bytes.
static void ReplyWriter_Counted(ReplyWriter *self, Bytes bytes, int count) {
    int at = Packet_WriteNumber(self->buffer, self->end, (uint32_t)count);
    WireBytes_Copy(bytes, 0, self->buffer, at, count);
    self->end = at + count;
}

// ==== shared/Link/Session.cs =========================================================================================

static Words Session_Table(const Session *self) {
    return self->code.table;
}

// Zero when there is no code.
static int Session_TableWords(const Session *self) {
    return self->codeId == 0 ? 0 : self->tableWords;
}

// Hands all the memory behind the code's table back to the arena. No request may follow.
static void Session_GiveUpDecoder(Session *self) {
    self->arena.bytesUsed = self->memoryStart + SHL(Session_TableWords(self), 3);
}

// Gives up the code and all its memory.
static void Session_Clear(Session *self) {
    self->codeId = 0;
    self->id = 0;
    self->bytesHeld = 0;
    Session_DropBuffers(self);
}

// Makes room for a new table beside the present configuration.
static LinkError Session_Stage(Session *self, int words, ReplyWriter *reply) {
    uint64_t needed = ((uint64_t)(uint32_t)words << 3) + (uint32_t)self->bytesHeld;
    if (needed > (uint32_t)self->memoryBytes) {
        return ReplyWriter_Refuse(reply, LinkError_NoMemory, needed);
    }

    self->arena.bytesUsed = self->memoryStart + self->memoryBytes - SHL(words, 3);
    self->staged = Arena_TakeWords(&self->arena, words);
    self->stagedWords = words;
    self->uploadedWords = 0;
    self->uploadChecksum = 0;
    return LinkError_None;
}

// Makes the staged table the code, if it is sound and fits. Call Session_Apply next.
static LinkError Session_AdoptStaged(Session *self, ReplyWriter *reply) {
    Code code;
    memset(&code, 0, sizeof(Code));
    if (!Code_Open(&code, self->staged, self->stagedWords)) {
        return LinkError_BadCode;
    }

    int needed = Session_Measure(self->stagedWords, &code, Tier_Smallest, 0);
    if (needed > self->memoryBytes) {
        return ReplyWriter_Refuse(reply, LinkError_NoMemory, (uint32_t)needed);
    }

    self->arena.bytesUsed = self->memoryStart;
    code.table = Arena_MoveDown(&self->arena, self->staged, self->stagedWords);
    self->tableWords = self->stagedWords;
    self->code = code;
    return LinkError_None;
}

// Puts valid settings into effect, on the largest workspace that fits, up to `tier`. A refusal
// changes nothing.
static LinkError Session_Apply(Session *self, Settings *settings, int tier, int knownValues, ReplyWriter *reply) {
    if (settings->maxQueries > self->queryLimit) {
        return ReplyWriter_Refuse(reply, LinkError_OverBudget, self->queryLimit);
    }

    int leastTier = Settings_LeastTier(settings);
    if (tier < leastTier) {
        return ReplyWriter_Refuse(reply, LinkError_BadOption, OptionField_Workspace);
    }

    int needed;
    int left;
    while (left = needed = Session_Measure(self->tableWords, &self->code, tier, knownValues),
           left > self->memoryBytes) {
        if (--tier < leastTier) {
            return ReplyWriter_Refuse(reply, LinkError_NoMemory, (uint32_t)needed);
        }
    }

    self->staged = NULL;
    self->stagedWords = 0;
    self->workspaceTier = tier;
    self->bytesHeld = needed;
    Session_DropBuffers(self);
    self->arena.omitsConfidence = false;
    self->arena.bytesUsed = self->memoryStart + SHL(self->tableWords, 3);
    Session_TakeBuffers(self, &self->arena, self->code.fullLength, self->code.checks, tier, knownValues);
    if (settings->maxQueries == 0) {
        settings->maxQueries = Counting_Min(QueryBudget_Default(&self->code), self->queryLimit);
    }

    FrameDecoder_Bind(&self->decoder, &self->code);
    FrameDecoder_Configure(&self->decoder, settings);
    return LinkError_None;
}

// Draws the code of one frame, where isFresh.
static void Session_Redraw(Session *self, uint64_t frameCounter) {
    FrameDecoder_Redraw(&self->decoder, self->code.table, self->keyStream, frameCounter);
}

static int Session_Measure(int tableWords, Code *code, int tier, int knownValues) {
    Session trial;
    memset(&trial, 0, sizeof(Session));
    trial.arena.measuring = true;
    trial.arena.bytesUsed = SHL(tableWords, 3);
    Session_TakeBuffers(&trial, &trial.arena, code->fullLength, code->checks, tier, knownValues);
    return trial.arena.bytesUsed;
}

// Swaps the buffers for empty ones, so that a heap need not hold them beside those that come next.
static void Session_DropBuffers(Session *self) {
    (void)self;
}

static void Session_TakeBuffers(Session *self, Arena *arena, int length, int checks, int tier, int knownValues) {
    FrameDecoder_Allocate(&self->decoder, arena, length, checks, tier);
    self->requiredValues = Arena_TakeHalves(arena, knownValues);
    self->soft = Arena_TakeShorts(arena, length);
    self->frame = Arena_TakeBytes(arena, Bits_BytesFor(length));
    self->companion = Arena_TakeBytes(arena, Bits_BytesFor(length));
}

// ==== shared/Link/StreamReceiver.cs ==================================================================================

// Handles StartStream.
static LinkError StreamReceiver_Start(StreamReceiver *self, Session *session, BodyReader *body, int maxPayload) {
    uint64_t input = 0;
    uint64_t payloadBytes = 0;
    uint64_t syncBytes = 0;
    uint64_t syncErrors = 0;
    uint64_t bare = 0;
    int syncEnd = 0;
    while (BodyReader_NextField(body)) {
        switch (body->tag) {
        case StreamField_Input:
            input = body->value;
            break;
        case StreamField_PayloadBytes:
            payloadBytes = body->value;
            break;
        case StreamField_SyncErrors:
            syncErrors = body->value;
            break;
        case StreamField_BareFrames:
            bare = body->value;
            break;
        case StreamField_Sync:
            syncBytes = body->value;
            syncEnd = body->position;
            break;
        default:
            return LinkError_UnknownOption;
        }
    }

    if (body->failed || session->id == 0 || session->isFresh || syncBytes - 1 >= StreamReceiver_MaxSyncBytes
        || syncErrors > (syncBytes << 1) || input < RequestType_DecodeHard || input > RequestType_DecodeSoftUnsigned8) {
        return LinkError_BadOption;
    }

    if (payloadBytes > (uint32_t)maxPayload
        || !FrameRequests_Fit(&session->decoder, (RequestType)input, (int)payloadBytes)) {
        return LinkError_BadLength;
    }

    self->active = true;
    self->input = (RequestType)input;
    self->bareFrames = bare != 0;
    self->payload = body->buffer;
    self->payloadBytes = (int)payloadBytes;
    self->syncBytes = (int)syncBytes;
    self->syncErrors = (int)syncErrors;
    self->syncMask = Bits_LowOnes(SHL(self->syncBytes, 3));
    for (int i = syncEnd - self->syncBytes; i < syncEnd; i++) {
        self->sync = (self->sync << 8) | body->buffer[i];
    }

    StreamReceiver_Resume(self, true);
    return LinkError_None;
}

static bool StreamReceiver_HasPayload(const StreamReceiver *self) {
    return self->gathered == self->payloadBytes;
}

// Takes bytes up to the end of one payload, and returns the index of the first that it left.
static int StreamReceiver_Take(StreamReceiver *self, Bytes input, int start, int end) {
    while (self->gathered < 0 && start < end) {
        self->window = (self->window << 8) | input[start++];
        uint64_t difference = (self->window ^ self->sync) & self->syncMask;
        if (self->warmUp > 0) {
            self->warmUp--;
        } else if (difference == 0
                   || (self->syncErrors != 0 && PortableKernels_PopCount_ulong(difference) <= self->syncErrors)) {
            self->gathered = 0;
        }
    }

    if (self->gathered < 0) {
        return end;
    }

    int count = end - start < self->payloadBytes - self->gathered ? end - start : self->payloadBytes - self->gathered;
    WireBytes_Copy(input, start, self->payload, self->gathered, count);
    self->gathered += count;
    return start + count;
}

// Hunts again. A frame that failed may have followed a false sync word, or lost bytes, and so may have swallowed
// the next sync word: the hunt then goes through its payload first.
static void StreamReceiver_Resume(StreamReceiver *self, bool delivered) {
    self->gathered = -1;
    self->warmUp = delivered ? self->syncBytes - 1 : 0;
    StreamReceiver_Take(self, self->payload, 0, delivered ? 0 : self->payloadBytes);
}

// Writes the sync word and a frame, and returns their length.
static int StreamReceiver_WriteBare(const StreamReceiver *self, Bytes frame, int frameBytes, Bytes output) {
    uint64_t sync = self->sync;
    for (int i = self->syncBytes - 1; i >= 0; i--, sync >>= 8) {
        output[i] = (uint8_t)sync;
    }

    WireBytes_Copy(frame, 0, output, self->syncBytes, frameBytes);
    return self->syncBytes + frameBytes;
}

// ==== shared/Link/WireBytes.cs =======================================================================================

// The link's loops over bytes, with no table and so little flash. The nanoFramework build has a file of its own in
// place of this one, since there a call into the runtime costs less than a loop.

// CRC-32/ISO-HDLC, continued from the checksum of earlier bytes, or from zero.
static uint32_t WireBytes_Checksum(uint32_t earlier, Bytes bytes, int start, int end) {
    uint32_t register_ = ~earlier;
    for (; end - start >= 4; start += 4) {
        register_ = WireBytes_Remainder(register_ ^ WireBytes_ReadUInt32(bytes, start));
    }

    for (; start < end; start++) {
        register_ = (register_ >> 8) ^ WireBytes_Remainder((register_ ^ bytes[start]) << 24);
    }

    return ~register_;
}

// The index of the first zero byte, or `end`.
static int WireBytes_FindZero(Bytes bytes, int start, int end) {
    while (start < end && bytes[start] != 0) {
        start++;
    }

    return start;
}

// Copies bytes. The ranges may overlap.
static void WireBytes_Copy(Bytes source, int from, Bytes target, int to, int count) {
    int step = to <= from ? 1 : -1;
    for (int i = step > 0 ? 0 : count - 1; count > 0; count--, i += step) {
        target[to + i] = source[from + i];
    }
}

static uint32_t WireBytes_ReadUInt32(Bytes bytes, int at) {
    return bytes[at] | ((uint32_t)bytes[at + 1] << 8) | ((uint32_t)bytes[at + 2] << 16)
           | ((uint32_t)bytes[at + 3] << 24);
}

// Thirty-two steps of long division at once. The quotient is a copy of the word for each term of x^64 over the
// generator, and the remainder a copy of the quotient for each of the generator's 14 lower terms.
static uint32_t WireBytes_Remainder(uint32_t word) {
    uint32_t pair = word ^ (word << 1);
    uint32_t quotient = word ^ (word << 6) ^ (pair << 9) ^ (word << 12) ^ (word << 16) ^ (pair << 24) ^ (word << 26)
                        ^ (pair << 28) ^ (pair << 30);
    uint32_t two = quotient ^ (quotient >> 1);
    uint32_t three = two ^ (quotient >> 2);
    return three ^ (two >> 4) ^ (two >> 7) ^ (three >> 10) ^ (quotient >> 16) ^ (two >> 22) ^ (quotient >> 26);
}

// ==== shared/Products/IterativeDecoder.cs ============================================================================

// Most frames become a codeword within a few sweeps, and are done. One that took longer may have settled on the wrong
// codeword, so its neighbours are tried. A short code has so many rivals that it is also decoded a second time, with
// its values pushed a little away from the first answer, and the likelier answer is kept.

// The caller puts a frame's soft values here before each decoding, which overwrites them.
static Shorts IterativeDecoder_Values(const IterativeDecoder *self) {
    return self->square.values;
}

static int IterativeDecoder_Iterations(const IterativeDecoder *self) {
    return self->options.maxIterations == 0 ? ProductOptions_DefaultIterations : self->options.maxIterations;
}

// The component must pass ProductLayout_CanBeComponent, and the options be valid.
static void IterativeDecoder_Start(IterativeDecoder *self, Arena *arena, Code *component, ProductOptions *options) {
    self->square.code = *component;
    self->options = *options;
    self->square.visits = options->lineQueries != 0 ? (int)(options->lineQueries & INT_MAX)
                          : component->checks <= IterativeDecoder_FewChecks ? IterativeDecoder_VisitsWithFewChecks
                          : IterativeDecoder_VisitsWithManyChecks;
    Square_Allocate(&self->square, arena);
    Sweeps_Allocate(&self->sweeps, arena, Square_Area(&self->square));
    Neighbours_Allocate(&self->neighbours, arena, Square_Side(&self->square));
    self->other = Arena_TakeBytes(arena, Bits_BytesFor(Square_Area(&self->square)));
}

// Where nothing is delivered, the frame gets the hard decisions.
static void IterativeDecoder_Decode(IterativeDecoder *self, Bytes frame, Outcome *outcome) {
    uint64_t cap = self->options.maxSteps == 0 ? Counting_Saturated : self->options.maxSteps;
    Meter_Start(&self->square.meter, cap);
    self->square.meter.queries = 1;
    int mean = Square_Scale(&self->square);
    Square_WriteHardDecisions(&self->square, frame);
    bool isClean = ProductLayout_IsCodeword(&self->square.code, frame);
    SearchEnd end = isClean ? SearchEnd_Found : IterativeDecoder_Search(self, frame, mean);
    Status status = end == SearchEnd_Capped ? Status_Capped
                    : end == SearchEnd_NotFound ? Status_Abandoned
                    : IterativeDecoder_MayBeNoise(self, frame) ? Status_Doubtful
                    : isClean ? Status_Clean
                    : Status_Corrected;
    Outcome_Set(outcome, status, self->square.meter.queries);
    outcome->steps = cap - self->square.meter.stepsLeft;
    if (status == Status_Corrected) {
        IterativeDecoder_Describe(self, frame, outcome);
    } else if (!isClean) {
        Square_WriteHardDecisions(&self->square, frame);
    }
}

static SearchEnd IterativeDecoder_Search(IterativeDecoder *self, Bytes frame, int mean) {
    Bits_Clear(self->other, Square_Area(&self->square));
    SearchEnd first = Sweeps_Run(&self->sweeps, &self->square, frame, IterativeDecoder_Iterations(self), true,
                                 self->other, 0);
    if (first == SearchEnd_Capped || (first == SearchEnd_Found && self->sweeps.count <= IterativeDecoder_QuickSweeps)) {
        return first;
    }

    first = IterativeDecoder_Improve(self, first, frame);
    if (first == SearchEnd_Capped || Square_Side(&self->square) > IterativeDecoder_ShortSide) {
        return first;
    }

    int push = first == SearchEnd_Found ? mean / IterativeDecoder_PushesInMean : 0;
    SearchEnd end = Sweeps_Run(&self->sweeps, &self->square, self->other, IterativeDecoder_Iterations(self), false,
                               frame, push);
    SearchEnd second = IterativeDecoder_Improve(self, end, self->other);
    if (second == SearchEnd_Found
        && (first != SearchEnd_Found
            || Square_CostOf(&self->square, self->other) < Square_CostOf(&self->square, frame))) {
        Bits_Copy(self->other, frame, Square_Area(&self->square));
    }

    return second == SearchEnd_NotFound ? first : second;
}

static SearchEnd IterativeDecoder_Improve(IterativeDecoder *self, SearchEnd end, Bytes frame) {
    return end == SearchEnd_Found && !Neighbours_Improve(&self->neighbours, &self->square, frame)
           ? SearchEnd_Capped
           : end;
}

// Under random signs, the likelihoods of all codewords sum on average to those of all patterns over 2^checks. A
// codeword 2^b times as likely as that therefore turns up in at most one frame of 2^b (Markov's inequality).
static bool IterativeDecoder_MayBeNoise(IterativeDecoder *self, Bytes frame) {
    if (self->options.falseAcceptBits == 0) {
        return false;
    }

    int anyPattern = 0;
    for (int position = 0; position < Square_Area(&self->square); position++) {
        int value = self->square.values[position];
        anyPattern += FixedPoint_CostOfEither(0, SHL(value < 0 ? -value : value, 16 - Square_Places));
    }

    int spareChecks =
        Square_Area(&self->square) - ProductLayout_MessageBits(&self->square.code) - self->options.falseAcceptBits;
    return Square_CostOf(&self->square, frame)
           > spareChecks * (1 << Square_Places) + (anyPattern >> (16 - Square_Places));
}

static void IterativeDecoder_Describe(const IterativeDecoder *self, Bytes frame, Outcome *outcome) {
    Square_WriteHardDecisions(&self->square, self->other);
    int flips = 0;
    int ones = 0;
    for (int i = Bits_BytesFor(Square_Area(&self->square)) - 1; i >= 0; i--) {
        flips += PortableKernels_PopCount_uint((uint32_t)(frame[i] ^ self->other[i]));
        ones |= frame[i];
    }

    outcome->flips = (uint16_t)flips;
    outcome->flags = (uint8_t)(ones == 0 ? Outcome_AllZero : 0);
}

// ==== shared/Products/Neighbours.cs ==================================================================================

// Sweeps may settle on a codeword next to the likeliest. The nearest codewords differ on a grid: all crossings of a set
// of rows that is a component codeword with a set of columns that is one too. Given the rows, the best columns are
// found by summing those rows and decoding the sum as one line, and likewise the other way. So from each single row
// the search alternates while the grid gets cheaper, and flips a grid that makes the frame likelier.

static void Neighbours_Allocate(Neighbours *self, Arena *arena, int side) {
    self->chosen = Arena_TakeBytes(arena, 2 * side);
}

// False if the work cap ends it.
static bool Neighbours_Improve(Neighbours *self, Square *square, Bytes frame) {
    bool hasMoved = true;
    for (int pass = 0; pass < Neighbours_MostPasses && hasMoved; pass++) {
        hasMoved = false;
        for (int row = 0; row < Square_Side(square); row++) {
            if (!Neighbours_FindGrid(self, square, frame, row)) {
                return false;
            }

            if (self->gridCost < 0) {
                Neighbours_FlipGrid(self, frame, Square_Side(square));
                hasMoved = true;
            }
        }
    }

    return true;
}

static bool Neighbours_FindGrid(Neighbours *self, Square *square, Bytes frame, int firstRow) {
    for (int row = 0; row < Square_Side(square); row++) {
        self->chosen[row] = (uint8_t)(row == firstRow ? 1 : 0);
    }

    // One row is no codeword, so there is a grid only from the second turn on.
    int before = INT_MAX;
    for (int turn = 0; turn < Neighbours_MostTurns; turn++) {
        if (!Neighbours_Choose(self, square, frame, (turn & 1) == 0)) {
            return false;
        }

        if (turn != 0 && (self->gridCost < 0 || self->gridCost >= before)) {
            break;
        }

        before = turn == 0 ? before : self->gridCost;
    }

    return true;
}

// Chooses the columns for the chosen rows, or the rows for the chosen columns.
static bool Neighbours_Choose(Neighbours *self, Square *square, Bytes frame, bool choosesColumns) {
    if (!Neighbours_SumChosen(self, square, frame, choosesColumns) || !Square_DecodeLine(square)) {
        return false;
    }

    // The likeliest codeword is usually the empty set, and then the next is wanted.
    int first = choosesColumns ? Square_Side(square) : 0;
    int size = 0;
    for (int rank = 0; rank < square->output.likeliest.count && size == 0; rank++) {
        self->gridCost = 0;
        for (int index = 0; index < Square_Side(square); index++) {
            int chosen = (square->line[index] < 0) != CodewordList_Flips(&square->output.likeliest, rank, index)
                         ? 1
                         : 0;
            self->chosen[first + index] = (uint8_t)chosen;
            self->gridCost += chosen * (square->line[index] >> Neighbours_ToCost);
            size += chosen;
        }
    }

    return true;
}

static bool Neighbours_SumChosen(const Neighbours *self, Square *square, Bytes frame, bool sumsRows) {
    int side = Square_Side(square);
    for (int index = 0; index < side; index++) {
        square->line[index] = 0;
    }

    for (int line = 0; line < side; line++) {
        // A step for each bit also covers the flipping of the grid.
        bool isChosen = self->chosen[sumsRows ? line : side + line] != 0;
        if (!Meter_Spend(&square->meter, isChosen ? side : 1)) {
            return false;
        }

        for (int index = 0; index < side && isChosen; index++) {
            int position = sumsRows ? line * side + index : index * side + line;
            square->line[index] += Square_Support(square, frame, position) * (1 << Neighbours_ToCost);
        }
    }

    return true;
}

static void Neighbours_FlipGrid(const Neighbours *self, Bytes frame, int side) {
    for (int row = 0; row < side; row++) {
        for (int column = 0; column < side && self->chosen[row] != 0; column++) {
            if (self->chosen[side + column] != 0) {
                Bits_Flip(frame, row * side + column);
            }
        }
    }
}

// ==== shared/Products/ProductLayout.cs ===============================================================================

// A product code writes its message into a square, encodes each row with a component code, and then each column. The
// component is linear, so the new rows of check bits are codewords too. With a component of 3 bits and even parity:
//
//     1 0      1 0 1      1 0 1
//     1 1  ->   1 1 0  ->   1 1 0
//                         0 1 1
//
// The square is sent row by row, with no padding between the rows.

// A product's frames and messages. A line is a row or a column: a first position and a stride.

// Whether a code is linear, of one length, and has its message first and unchanged.
static bool ProductLayout_CanBeComponent(Code *code) {
    return code->length <= ProductLayout_MaxSide && code->checks > 0 && code->checks < code->length
           && code->messageFirst && code->offset == 0
           && (code->flags & (CodeTable_Varying | CodeTable_Polar | CodeTable_OwnGenerator)) == 0;
}

static int ProductLayout_FrameBits(Code *code) {
    return code->length * code->length;
}

static int ProductLayout_MessageBits(Code *code) {
    return (code->length - code->checks) * (code->length - code->checks);
}

static void ProductLayout_Encode(Code *code, Bytes message, Bytes frame) {
    int side = code->length;
    int messageSide = side - code->checks;
    ProductLayout_CopyCorner(message, messageSide, frame, side, messageSide);
    for (int row = 0; row < messageSide; row++) {
        ProductLayout_Complete(code, frame, row * side, 1);
    }

    for (int column = 0; column < side; column++) {
        ProductLayout_Complete(code, frame, column, side);
    }
}

static void ProductLayout_ExtractMessage(Code *code, Bytes frame, Bytes message) {
    ProductLayout_CopyCorner(frame, code->length, message, code->length - code->checks, code->length - code->checks);
}

static bool ProductLayout_IsCodeword(Code *code, Bytes frame) {
    int side = code->length;
    for (int line = 0; line < side; line++) {
        if ((ProductLayout_Syndrome(code, frame, line * side, 1) | ProductLayout_Syndrome(code, frame, line, side))
            != 0) {
            return false;
        }
    }

    return true;
}

static uint64_t ProductLayout_Syndrome(Code *code, Bytes frame, int position, int stride) {
    uint64_t syndrome = 0;
    for (int index = 0; index < code->length; index++, position += stride) {
        syndrome ^= Bits_IsSet(frame, position) ? code->table[code->firstColumn + index] : 0;
    }

    return syndrome;
}

// Sets the check bits of a line, which are zero so far. The solver's first row is for the last position.
static void ProductLayout_Complete(Code *code, Bytes frame, int first, int stride) {
    uint64_t syndrome = ProductLayout_Syndrome(code, frame, first, stride);
    for (int row = 0; row < code->checks; row++) {
        if (CKernels_Parity(code->table[CodeTable_SolverAt(code->length) + row] & syndrome) != 0) {
            Bits_Flip(frame, first + (code->length - 1 - row) * stride);
        }
    }
}

// The rest of the target is cleared.
static void ProductLayout_CopyCorner(Bytes source, int sourceSide, Bytes target, int targetSide, int corner) {
    Bits_Clear(target, targetSide * targetSide);
    for (int row = 0; row < corner; row++) {
        for (int column = 0; column < corner; column++) {
            if (Bits_IsSet(source, row * sourceSide + column)) {
                Bits_Flip(target, row * targetSide + column);
            }
        }
    }
}

// ==== shared/Products/ProductOptions.cs ==============================================================================

static bool ProductOptions_IsValid(const ProductOptions *self) {
    return self->maxIterations <= ProductOptions_MostIterations && self->lineQueries <= ProductOptions_MostLineQueries
           && self->reserved == 0;
}

// ==== shared/Products/Square.cs ======================================================================================

// Soft values come in any units, and the decoder needs log-likelihood ratios. It does not estimate the noise. A product
// code fails or succeeds within a narrow band of noise, whose place its rate fixes, so the values are scaled to the
// mean that they would have there. On a cleaner frame that understates them, which does no harm.

static int Square_Side(const Square *self) {
    return self->code.length;
}

static int Square_Area(const Square *self) {
    return self->code.length * self->code.length;
}

static void Square_Allocate(Square *self, Arena *arena) {
    self->values = Arena_TakeShorts(arena, Square_Area(self));
    self->line = Arena_TakeInts(arena, Square_Side(self));
    self->costs = Arena_TakeInts(arena, Square_Side(self));
    SoftOutput_Allocate(&self->output, arena, Square_Side(self), 2);
}

// Keeps every sign, and returns the mean magnitude.
static int Square_Scale(Square *self) {
    uint32_t sum = 1;
    for (int position = 0; position < Square_Area(self); position++) {
        sum += (uint32_t)Square_Magnitude(self->values[position]);
    }

    uint32_t wanted = Square_RatioPerMessageBit * (uint32_t)ProductLayout_MessageBits(&self->code);
    uint64_t scale = ((uint64_t)wanted << Square_ScalePlaces) / sum;
    for (int position = 0; position < Square_Area(self); position++) {
        int value = self->values[position];
        uint64_t scaled = ((uint32_t)Square_Magnitude(value) * scale) >> Square_ScalePlaces;
        int ratio = (int)(Counting_Min(scaled + 1, Square_GreatestRatio) & 0xFFFF);
        self->values[position] = (int16_t)(value < 0 ? -ratio : value > 0 ? ratio : 0);
    }

    return (int)(wanted & INT_MAX) / Square_Area(self);
}

static void Square_WriteHardDecisions(const Square *self, Bytes frame) {
    Bits_Clear(frame, Square_Area(self));
    for (int position = 0; position < Square_Area(self); position++) {
        frame[position >> 3] |= (uint8_t)(((self->values[position] >> 8) & 0x80) >> (position & 7));
    }
}

// How far the value at a position agrees with the frame's bit. Negative if it disagrees.
static int Square_Support(const Square *self, Bytes frame, int position) {
    return Bits_IsSet(frame, position) ? -self->values[position] : self->values[position];
}

// The sum of the magnitudes of the values that a frame contradicts.
static int Square_CostOf(const Square *self, Bytes frame) {
    int cost = 0;
    for (int position = 0; position < Square_Area(self); position++) {
        int support = Square_Support(self, frame, position);
        cost -= support < 0 ? support : 0;
    }

    return cost;
}

// Runs the soft output on line. False if the work cap ends it.
static bool Square_DecodeLine(Square *self) {
    uint64_t syndrome = 0;
    for (int index = 0; index < Square_Side(self); index++) {
        syndrome ^= self->code.table[self->code.firstColumn + index] & (0ull - ((uint32_t)self->line[index] >> 31));
        self->costs[index] = Square_Magnitude(self->line[index]);
    }

    SearchEnd end = SoftOutput_Run(&self->output, &self->meter, self->code.table, self->code.firstColumn, self->costs,
                                   Square_Side(self), syndrome, self->visits);
    self->meter.queries += (uint32_t)self->output.visited;
    return end == SearchEnd_Found;
}

static int Square_Magnitude(int value) {
    return (value ^ (value >> 31)) - (value >> 31);
}

// ==== shared/Products/Sweeps.cs ======================================================================================

// Each bit lies in one row and one column, and the two know different things about it. A sweep decodes every row, and
// keeps for each bit only what its row has added to what went in: the extrinsic ratio. The next sweep adds that to the
// received values and decodes the columns, and so on. After the first sweeps a bit hears its own echo, so the
// extrinsic ratios are damped, less and less as time runs out (Pyndiah, 1998).

static void Sweeps_Allocate(Sweeps *self, Arena *arena, int area) {
    self->extrinsic = Arena_TakeShorts(arena, area);
}

// Leaves the decisions in the frame. Each value is first moved by `push` away from its bit in
// `shunned`.
static SearchEnd Sweeps_Run(Sweeps *self, Square *square, Bytes frame, int iterations, bool rowsFirst, Bytes shunned,
                            int push) {
    int side = Square_Side(square);
    for (int position = 0; position < Square_Area(square); position++) {
        self->extrinsic[position] = (int16_t)(Bits_IsSet(shunned, position) ? push : -push);
    }

    for (self->count = 1; self->count <= 2 * iterations; self->count++) {
        // This pays for the bookkeeping of each bit, and for the test of the decisions.
        if (!Meter_Spend(&square->meter, 2 * Square_Area(square))) {
            return SearchEnd_Capped;
        }

        bool isRows = ((self->count & 1) != 0) == rowsFirst;
        Bits_Clear(frame, Square_Area(square));
        for (int line = 0; line < side; line++) {
            if (!Sweeps_Update(self, square, frame, isRows ? line * side : line, isRows ? 1 : side, shunned, push)) {
                return SearchEnd_Capped;
            }
        }

        if (ProductLayout_IsCodeword(&square->code, frame)) {
            return SearchEnd_Found;
        }
    }

    return SearchEnd_NotFound;
}

static int Sweeps_Limit(int value, int most) {
    return value > most ? most : value < -most ? -most : value;
}

// The push is kept with the extrinsic ratio, which is added to the value before each sweep.
static bool Sweeps_Update(const Sweeps *self, Square *square, Bytes frame, int first, int stride, Bytes shunned,
                          int push) {
    Ints line = square->line;
    for (int index = 0, position = first; index < Square_Side(square); index++, position += stride) {
        line[index] = SHL(Sweeps_Limit(square->values[position] + self->extrinsic[position], Square_GreatestRatio),
                          Sweeps_ToFixedPoint);
    }

    if (!Square_DecodeLine(square)) {
        return false;
    }

    int weight = Sweeps_Limit(Sweeps_FirstWeight + Sweeps_WeightPerSweep * (self->count - 1), Sweeps_FullWeight);
    for (int index = 0, position = first; index < Square_Side(square); index++, position += stride) {
        int sign = line[index] >> 31;
        int ratio = (square->output.ratios[index] ^ sign) - sign;
        int added = (ratio - line[index]) / (1 << Sweeps_ToFixedPoint) * weight / Sweeps_FullWeight;
        self->extrinsic[position] = (int16_t)(added + (Bits_IsSet(shunned, position) ? push : -push));
        frame[position >> 3] |= (uint8_t)(((ratio >> 31) & 0x80) >> (position & 7));
    }

    return true;
}

// ==== native-aot/Library/Exports/About.cs ============================================================================

// What the library says of itself, and of a decoder.

// One text for each number from the last error to the last status, then one for any other.
static Bytes About_Texts(void) {
    return (Bytes)"needs srgrand_init_full\0" "bad option\0" "bad code\0" "not initialised\0" "wrong length\0"
                  "too little space\0" "misaligned pointer\0" "null pointer\0" "clean\0" "corrected\0" "abandoned\0"
                  "exhausted\0" "skipped\0" "doubtful\0" "capped\0" "unknown";
}

static int About_GetVersion(void) {
    return About_Version;
}

static Bytes About_Describe(int errorOrStatus) {
    Bytes text = About_Texts();
    int wanted = errorOrStatus >= Error_NeedsFull && errorOrStatus <= Status_Capped ? errorOrStatus : Status_Capped + 1;
    for (int number = Error_NeedsFull; number < wanted; text++) {
        number += *text == 0 ? 1 : 0;
    }

    return text;
}

static int About_GetInfo(Handle *decoder, Info *info) {
    int error = About_Check(decoder, info);
    if (error == 0) {
        memset(info, 0, sizeof(Info));
        info->maxQueries = FrameDecoder_MaxQueries(&decoder->core);
        info->bits = FrameDecoder_FullLength(&decoder->core);
        info->checks = FrameDecoder_Checks(&decoder->core);
        info->symbolBits = FrameDecoder_SymbolBits(&decoder->core);
        info->tier = decoder->tier + 1;
    }

    return error;
}

static int About_StepBound(Handle *decoder, Words steps) {
    int error = About_Check(decoder, steps);
    if (error == 0) {
        *steps = FrameDecoder_MostSteps(&decoder->core);
    }

    return error;
}

static int About_Check(Handle *decoder, void *output) {
    int error = Handle_Check(decoder);
    return error < 0 ? error : Arguments_Check(output);
}

// ==== native-aot/Library/Exports/Codes.cs ============================================================================

// Builds code tables in the caller's memory, and finds their distance.

static int Codes_FromCrc(Words code, size_t words, size_t bits, Crc *crc) {
    int error = Arguments_Check(crc);
    if (error != 0) {
        return error;
    }

    int flags = (crc->flags & CrcCode_VaryingLength) != 0 ? CodeTable_Varying : 0;
    int size = Codes_SizeIfItFits(code, words, bits, crc->width, flags);
    return size < 0
           || CrcCode_Build(code, size, (int)bits, (int)crc->width, crc->poly, crc->init, crc->xorout, (int)crc->flags)
           ? size
           : Error_Code;
}

static int Codes_FromGenerator(Words code, size_t words, size_t bits, size_t degree, uint64_t generator, int extended) {
    int size = Codes_SizeIfItFits(code, words, bits, (size_t)(Arguments_Clamp(degree) + (extended != 0 ? 1 : 0)), 0);
    uint64_t lowTerms = degree < 64 ? generator & ~(1ull << ((int)degree & 63)) : generator;
    return size < 0 || PolynomialCode_Build(code, size, (int)bits, (int)degree, lowTerms, extended != 0)
           ? size
           : Error_Code;
}

static int Codes_FromSeed(Words code, size_t words, size_t bits, size_t messageBits, uint64_t seed) {
    uint32_t stream[ChaCha20_StateSize];
    int size = Codes_SizeIfItFits(code, words, bits, bits - messageBits, 0);
    return size < 0 || RandomCode_Build(code, size, (int)bits, (int)(bits - messageBits), seed, stream)
           ? size
           : Error_Code;
}

static int Codes_FromColumns(Words code, size_t words, size_t bits, size_t checks, Words columns, size_t symbolBits) {
    int size = Codes_SizeIfItFits(code, words, bits, checks, 0);
    int error = size < 0 ? size : checks == 0 ? 0 : Arguments_Check(columns);
    if (error != 0) {
        return error;
    }

    int count = checks == 0 ? 0 : (int)bits;
    uint64_t used = 0;
    for (int position = 0; position < count; position++) {
        used |= columns[position];
    }

    if (used > Bits_LowOnes((int)checks)
        || !CodeBuilder_Begin(code, size, (int)bits, (int)checks, Arguments_Clamp(symbolBits), 0)) {
        return Error_Code;
    }

    for (int position = 0; position < count; position++) {
        code[CodeTable_ColumnsAt + position] = columns[position];
    }

    // With no offset, the zero frame meets any checks, so this cannot fail.
    CodeBuilder_Finish(code);
    return size;
}

static int Codes_Distance(Words table, size_t words, uint64_t maxSteps) {
    uint16_t scratch[MinimumWeight_ScratchSize];
    Code code;
    int error = Arguments_Check(table);
    return error < 0 ? error
           : !Code_Open(&code, table, Arguments_Clamp(words)) || code.symbolBits != 1 ? Error_Code
           : MinimumWeight_Find(&code, maxSteps, scratch);
}

static int Codes_SizeIfItFits(Words code, size_t words, size_t bits, size_t checks, int flags) {
    int error = Arguments_Check(code);
    if (error != 0) {
        return error;
    }

    if (!CodeTable_IsValidShape(Arguments_Clamp(bits), Arguments_Clamp(checks), 1, flags)) {
        return Error_Code;
    }

    int size = CodeTable_Size((int)bits, (int)checks, flags);
    return words < (size_t)size ? Error_Space : size;
}

// ==== native-aot/Library/Exports/Combining.cs ========================================================================

// Makes what the decoding calls take out of copies of a frame, or out of flags.

static int Combining_CombineHard(Handle *decoder, Bytes copies, size_t size, size_t copyCount, Bytes frame,
                                 Bytes mask) {
    int error = Combining_Check(decoder, copies == NULL || frame == NULL || mask == NULL, copyCount);
    if (error != 0) {
        return error;
    }

    if (size == 0 || size > Combining_MostBytes
        || (decoder != NULL && !FrameDecoder_SetFrameBytes(&decoder->core, (int)size))) {
        return Error_Length;
    }

    if (decoder == NULL) {
        HardCopies_Vote(copies, (int)copyCount, 8 * (int)size, frame, mask);
    } else {
        FrameDecoder_CombineHard(&decoder->core, copies, (int)copyCount, frame, mask);
    }

    return 0;
}

static int Combining_CombineSoft(Handle *decoder, Shorts copies, size_t count, size_t copyCount, Shorts soft) {
    int error = (((size_t)copies | (size_t)soft) & 1) != 0
                ? Error_Alignment
                : Combining_Check(decoder, copies == NULL || soft == NULL, copyCount);
    if (error != 0) {
        return error;
    }

    if (count == 0 || count > 8 * Combining_MostBytes
        || (decoder != NULL && !FrameDecoder_SetLength(&decoder->core, (int)count))) {
        return Error_Length;
    }

    if (decoder == NULL) {
        SoftCopies_Sum(copies, (int)copyCount, (int)count, SoftFormat_Plain, soft);
    } else {
        FrameDecoder_CombineSoft(&decoder->core, copies, (int)copyCount, soft);
    }

    return 0;
}

static int Combining_MaskFromFlags(Bytes flags, size_t count, size_t symbolBits, int lowBitFirst, Bytes mask,
                                   size_t bits) {
    int symbol = Arguments_Clamp(symbolBits);
    int length = Arguments_Clamp(bits);
    int error = flags == NULL || mask == NULL ? Error_Null
                : !SymbolFlags_IsSymbolSize(symbol) ? Error_Options
                : length == 0 || length > 8 * Combining_MostBytes
                  || Arguments_Clamp(count) != SymbolFlags_CountFor(length, symbol)
                      ? Error_Length
                : 0;
    if (error == 0) {
        SymbolFlags_ToMask(flags, symbol, lowBitFirst != 0, length, mask);
    }

    return error;
}

static int Combining_Check(Handle *decoder, bool lacksBuffer, size_t copyCount) {
    return decoder != NULL && !Handle_IsReady(decoder) ? Handle_Refuse(decoder)
           : lacksBuffer ? Error_Null
           : copyCount < HardCopies_Fewest || copyCount > HardCopies_Most ? Error_Options
           : 0;
}

// ==== native-aot/Library/Exports/CrcRepair.cs ========================================================================

// Repairs a frame of a CRC with a decoder that lives on the stack for one call.

static int CrcRepair_Repair(Crc *crc, Bytes frame, size_t size, Bytes mask, Options *options, Outcome *result) {
    uint64_t memory[CrcDecoder_MemoryWords];
    CrcDecoder decoder;
    memset(&decoder, 0, sizeof(CrcDecoder));
    int error = frame == NULL ? Error_Null : CrcRepair_Start(&decoder, memory, crc, options, result);
    if (error != 0) {
        return error;
    }

    int length = CrcColumns_LengthOf(Arguments_Clamp(size), (int)crc->width, (int)crc->flags);
    if (!CrcColumns_HasLength(length, (int)crc->width, (int)crc->flags)) {
        return Error_Length;
    }

    Outcome unwanted;
    Outcome *outcome = result != NULL ? result : &unwanted;
    CrcDecoder_Decode(&decoder, frame, length, mask == NULL ? Evidence_None : Evidence_Mask, mask, outcome);
    return outcome->status;
}

static int CrcRepair_RepairSoft(Crc *crc, SoftInput soft, size_t count, Bytes frame, size_t capacity, Options *options,
                                Outcome *result) {
    uint64_t memory[CrcDecoder_MemoryWords];
    CrcDecoder decoder;
    memset(&decoder, 0, sizeof(CrcDecoder));
    int length = Arguments_Clamp(count);
    int error = soft == NULL || frame == NULL ? Error_Null : CrcRepair_Start(&decoder, memory, crc, options, result);
    error = error != 0 ? error
            : !CrcColumns_HasLength(length, (int)crc->width, (int)crc->flags) ? Error_Length
            : capacity < (size_t)Bits_BytesFor(length) ? Error_Space
            : 0;
    if (error != 0) {
        return error;
    }

    Outcome unwanted;
    Outcome *outcome = result != NULL ? result : &unwanted;
    CrcDecoder_DecodeSoft(&decoder, soft, frame, length, outcome);
    return outcome->status;
}

// Not inlined, so that the settings have left the stack before the search starts.
static NOINLINE int CrcRepair_Start(CrcDecoder *decoder, Words memory, Crc *crc, Options *options, Outcome *result) {
    int error = Arguments_IsMisaligned(options) || Arguments_IsMisaligned(result)
                ? Error_Alignment
                : Arguments_Check(crc);
    if (error != 0 || !CrcColumns_IsValid((int)crc->width, crc->poly, crc->init, crc->xorout, (int)crc->flags)) {
        return error != 0 ? error : Error_Code;
    }

    Settings settings;
    memset(&settings, 0, sizeof(Settings));
    if (options != NULL) {
        Options_CopyTo(options, &settings, (int)crc->width);
        if (!Settings_SuitCrcRepair(&settings) || options->tier != 0 || options->protectedStart > CrcColumns_MaxLength
            || options->protectedBits > CrcColumns_MaxLength
            || !Arguments_AreZero(options->reserved, Options_ReservedWords)) {
            return Error_Options;
        }

        CrcDecoder_Protect(decoder, (int)options->protectedStart, (int)options->protectedBits);
    }

    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.start = (Bytes)memory;
    CrcDecoder_Allocate(decoder, &arena);
    CrcDecoder_Settle(decoder, decoder);
    CrcDecoder_Define(decoder, (int)crc->width, crc->poly, crc->init, crc->xorout, (int)crc->flags);
    CrcDecoder_Configure(decoder, &settings);
    return 0;
}

// ==== native-aot/Library/Exports/Decoding.cs =========================================================================

// Decodes hard frames, one or many.

static int Decoding_Decode(Handle *decoder, Bytes frame, size_t size, Outcome *result) {
    return Decoding_DecodeOne(decoder, frame, size, NULL, result);
}

static int Decoding_DecodeMasked(Handle *decoder, Bytes frame, size_t size, Bytes mask, Outcome *result) {
    return mask == NULL ? Handle_Refuse(decoder) : Decoding_DecodeOne(decoder, frame, size, mask, result);
}

static int Decoding_DecodeBatch(Handle *decoder, Bytes frames, size_t size, size_t frameCount, Bytes masks,
                                Outcome *results) {
    int error = frameCount > INT_MAX ? Error_Length : Decoding_Prepare(decoder, frames, size, results);
    if (error != 0) {
        return error;
    }

    Outcome unwanted;
    Batch batch;
    batch.count = (int)frameCount;
    batch.evidence = masks == NULL ? Evidence_None : Evidence_Mask;
    batch.frames = frames;
    batch.masks = masks;
    batch.soft = NULL;
    batch.keepsOutcomes = results != NULL;
    batch.outcomes = results != NULL ? results : &unwanted;
    return FrameDecoder_DecodeBatch(&decoder->core, &batch);
}

static int Decoding_DecodeOne(Handle *decoder, Bytes frame, size_t size, Bytes mask, Outcome *result) {
    int error = Decoding_Prepare(decoder, frame, size, result);
    if (error != 0) {
        return error;
    }

    Outcome unwanted;
    Outcome *outcome = result != NULL ? result : &unwanted;
    FrameDecoder_Decode(&decoder->core, frame, mask == NULL ? Evidence_None : Evidence_Mask, mask, outcome);
    return outcome->status;
}

static inline int Decoding_Prepare(Handle *decoder, Bytes frame, size_t size, Outcome *result) {
    return !Handle_IsReady(decoder) || frame == NULL ? Handle_Refuse(decoder)
           : Arguments_IsMisaligned(result) ? Error_Alignment
           : size <= INT_MAX && FrameDecoder_SetFrameBytes(&decoder->core, (int)size) ? 0
           : Error_Length;
}

// ==== native-aot/Library/Exports/Encoding.cs =========================================================================

// Messages to frames and back.

static int Encoding_Encode(Handle *decoder, Bytes message, size_t size, Bytes frame, size_t capacity) {
    if (Handle_Check(decoder) != 0 || message == NULL || frame == NULL) {
        return Handle_Refuse(decoder);
    }

    if (!FrameDecoder_SetMessageBytes(&decoder->core, Arguments_Clamp(size))) {
        return Error_Length;
    }

    int written = FrameDecoder_FrameBytes(&decoder->core);
    if (capacity < (size_t)written) {
        return Error_Space;
    }

    FrameDecoder_Encode(&decoder->core, message, frame);
    return written;
}

static int Encoding_ExtractMessage(Handle *decoder, Bytes frame, size_t size, Bytes message, size_t capacity) {
    if (Handle_Check(decoder) != 0 || message == NULL || frame == NULL) {
        return Handle_Refuse(decoder);
    }

    if (!FrameDecoder_SetFrameBytes(&decoder->core, Arguments_Clamp(size))) {
        return Error_Length;
    }

    int written = FrameDecoder_MessageBytes(&decoder->core);
    if (capacity < (size_t)written) {
        return Error_Space;
    }

    FrameDecoder_ExtractMessage(&decoder->core, frame, message);
    return written;
}

// ==== native-aot/Library/Exports/Knowledge.cs ========================================================================

// What the caller knows beyond the code: a test of candidates, known values, pins, and a shared key.

static int Knowledge_SetFilter(Handle *decoder, srgrand_filter *test, void *context) {
    int error = Handle_Check(decoder);
    if (error == 0) {
        Filter filter;
        filter.test = test;
        filter.context = context;
        FrameDecoder_SetFilter(&decoder->core, &filter);
    }

    return error;
}

static int Knowledge_RequireField(Handle *decoder, size_t start, size_t width, Halves values, size_t count) {
    int error = Handle_Check(decoder) != 0 || (count != 0 && values == NULL) ? Handle_Refuse(decoder)
                : ((size_t)values & 3) != 0 ? Error_Alignment
                : width > RequiredField_MaxWidth || count > INT_MAX ? Error_Length
                : Arguments_Clamp(start) + (int)width > FrameDecoder_FullLength(&decoder->core) ? Error_Length
                : 0;
    if (error == 0) {
        FrameDecoder_RequireField(&decoder->core, (int)start, (int)width, values, (int)count);
    }

    return error;
}

static int Knowledge_Pin(Handle *decoder, Bytes mask, Bytes values, size_t size) {
    return Handle_Check(decoder) != 0 || (size != 0 && (mask == NULL || values == NULL)) ? Handle_Refuse(decoder)
           : FrameDecoder_Pin(&decoder->core, mask, values, Arguments_Clamp(size)) ? 0
           : Error_Length;
}

static int Knowledge_Rekey(Handle *decoder, Words code, Bytes key, uint64_t frameCounter) {
    if (Handle_Check(decoder) != 0 || code == NULL || key == NULL) {
        return Handle_Refuse(decoder);
    }

    // The caller names the table again, without const, to show that it is not in flash.
    if (!FrameDecoder_Reads(&decoder->core, code) || !FrameDecoder_CanRedraw(&decoder->core)) {
        return Error_Code;
    }

    uint32_t stream[ChaCha20_StateSize];
    ChaCha20_SetKey(stream, key, 0);
    FrameDecoder_Redraw(&decoder->core, code, stream, frameCounter);
    return 0;
}

// ==== native-aot/Library/Exports/Linking.cs ==========================================================================

// The device's end of the serial link.

static int Linking_Init(LinkHandle *link, size_t size, LinkConfig *config) {
    int error = Arguments_IsMisaligned(config) ? Error_Alignment : Arguments_Check(link);
    if (error != 0) {
        return error;
    }

    int window = config == NULL || config->window == 0 ? Linking_SmallestWindow : config->window;
    int maxRequest = config == NULL || config->maxRequest == 0 ? Linking_DefaultMaxRequest : config->maxRequest;
    if (window < Linking_SmallestWindow || maxRequest < LinkServer_SmallestRequest
        || maxRequest > LinkServer_LargestRequest
        || (config != NULL && !Arguments_AreZero(config->reserved, LinkConfig_ReservedWords))) {
        return Error_Options;
    }

    LinkHandle trial;
    int spare = Arguments_Clamp(size) - Linking_Start(&trial, maxRequest, 0, true);
    if (spare < 0) {
        return Error_Space;
    }

    LinkServer *server = &link->server;
    Linking_Start(link, maxRequest, spare, false);
    server->window = window;
    uint64_t value = server->session.queryLimit = config == NULL || config->queryLimit == 0
                                                  ? Counting_Saturated
                                                  : config->queryLimit;
    server->queryLimit = value;
    FrameDecoder_LinkEveryOrder(&server->session.decoder);
    server->name = link->name;
    for (int i = 0; config != NULL && i < LinkConfig_NameBytes && config->name[i] != 0; i++) {
        Bytes buffer = link->name;
        int index = server->nameBytes++;
        uint8_t *target = &buffer[index];
        *target = config->name[i];
    }

    link->seal = Seals_Of(link, HandleKind_Link);
    return 0;
}

static int Linking_AllowReceiver(LinkHandle *link) {
    int error = Seals_Check(link, HandleKind_Link, false);
    if (error == 0) {
        ProtocolSlot_LinkReceiver(&link->server.protocol);
    }

    return error;
}

static int Linking_PowerUp(LinkHandle *link, Bytes requests, size_t size) {
    int error = Seals_Check(link, HandleKind_Link, requests == NULL);
    return error < 0 ? error
           : LinkServer_PowerUp(&link->server, requests, Arguments_Clamp(size)) == LinkError_None ? 0
           : Error_Options;
}

static int Linking_Receive(LinkHandle *link, Bytes input, size_t size) {
    int error = Seals_Check(link, HandleKind_Link, input == NULL);
    return error < 0 ? error : LinkServer_Receive(&link->server, input, 0, Arguments_Clamp(size));
}

static int Linking_Reply(LinkHandle *link, aliased_Bytes *reply) {
    int error = Seals_Check(link, HandleKind_Link, reply == NULL);
    if (error != 0) {
        return error;
    }

    *reply = link->server.output;
    return link->server.outputBytes;
}

// Returns the bytes that the link takes, its memory for codes and decoders included.
static int Linking_Start(LinkHandle *link, int maxRequest, int memoryBytes, bool measuring) {
    memset(link, 0, sizeof(LinkHandle));
    link->server.maxRequest = maxRequest;
    link->server.session.arena.start = (Bytes)link;
    link->server.session.arena.bytesUsed = ((int)sizeof(LinkHandle) + 7) & ~7;
    link->server.session.arena.measuring = measuring;
    return LinkServer_Start(&link->server, memoryBytes);
}

// ==== native-aot/Library/Exports/ProductCodes.cs =====================================================================

// Encodes and decodes the square product of a code.

static int ProductCodes_Size(Words code, size_t words) {
    ProductHandle trial;
    return ProductCodes_Start(&trial, code, words, NULL, true);
}

static int ProductCodes_Init(ProductHandle *product, size_t size, Words code, size_t words, ProductOptions *options) {
    int error = Arguments_IsMisaligned(options) ? Error_Alignment : Arguments_Check(product);
    int needed = error != 0 ? error
                 : options != NULL && !ProductOptions_IsValid(options) ? Error_Options
                 : ProductCodes_Size(code, words);
    if (needed < 0 || Arguments_Clamp(size) < needed) {
        return needed < 0 ? needed : Error_Space;
    }

    ProductCodes_Start(product, code, words, options, false);
    product->seal = Seals_Of(product, HandleKind_Product);
    return 0;
}

static int ProductCodes_Encode(ProductHandle *product, Bytes message, size_t size, Bytes frame, size_t capacity) {
    int error = Seals_Check(product, HandleKind_Product, message == NULL || frame == NULL);
    int written = error != 0
                  ? error
                  : ProductCodes_Fit(size, ProductCodes_MessageBytes(product), capacity,
                                     ProductCodes_FrameBytes(product));
    if (written > 0) {
        ProductLayout_Encode(&product->component, message, frame);
    }

    return written;
}

static int ProductCodes_ExtractMessage(ProductHandle *product, Bytes frame, size_t size, Bytes message,
                                       size_t capacity) {
    int error = Seals_Check(product, HandleKind_Product, frame == NULL || message == NULL);
    int written = error != 0
                  ? error
                  : ProductCodes_Fit(size, ProductCodes_FrameBytes(product), capacity,
                                     ProductCodes_MessageBytes(product));
    if (written > 0) {
        ProductLayout_ExtractMessage(&product->component, frame, message);
    }

    return written;
}

static int ProductCodes_Decode16(ProductHandle *product, Shorts soft, size_t count, Bytes frame, size_t capacity,
                                 Outcome *result) {
    int error = ((size_t)soft & 1) != 0
                ? Error_Alignment
                : ProductCodes_Prepare(product, soft, count, frame, capacity, result);
    for (int position = 0; error > 0 && position < (int)count; position++) {
        IterativeDecoder_Values(&product->core)[position] = soft[position];
    }

    return error < 0 ? error : ProductCodes_Run(product, frame, result);
}

static int ProductCodes_Decode8(ProductHandle *product, SoftInput soft, size_t count, Bytes frame, size_t capacity,
                                Outcome *result) {
    int error = ProductCodes_Prepare(product, soft, count, frame, capacity, result);
    for (int position = 0; error > 0 && position < (int)count; position++) {
        IterativeDecoder_Values(&product->core)[position] = soft[position];
    }

    return error < 0 ? error : ProductCodes_Run(product, frame, result);
}

static int ProductCodes_FrameBytes(ProductHandle *product) {
    return Bits_BytesFor(ProductLayout_FrameBits(&product->component));
}

static int ProductCodes_MessageBytes(ProductHandle *product) {
    return Bits_BytesFor(ProductLayout_MessageBits(&product->component));
}

// Returns the bytes that will be written, or an error. So does the next.
static int ProductCodes_Fit(size_t given, int needed, size_t capacity, int written) {
    return given != (size_t)needed ? Error_Length : capacity < (size_t)written ? Error_Space : written;
}

static int ProductCodes_Prepare(ProductHandle *product, void *soft, size_t count, Bytes frame, size_t capacity,
                                Outcome *result) {
    int error = Arguments_IsMisaligned(result)
                ? Error_Alignment
                : Seals_Check(product, HandleKind_Product, soft == NULL || frame == NULL);
    return error != 0
           ? error
           : ProductCodes_Fit(count, ProductLayout_FrameBits(&product->component), capacity,
                              ProductCodes_FrameBytes(product));
}

static int ProductCodes_Run(ProductHandle *product, Bytes frame, Outcome *result) {
    Outcome unwanted;
    Outcome *outcome = result != NULL ? result : &unwanted;
    IterativeDecoder_Decode(&product->core, frame, outcome);
    return outcome->status;
}

// Returns the bytes that the decoder takes, or an error.
static int ProductCodes_Start(ProductHandle *product, Words code, size_t words, ProductOptions *options,
                              bool measuring) {
    int error = Arguments_Check(code);
    if (error != 0) {
        return error;
    }

    ProductOptions chosen;
    memset(&chosen, 0, sizeof(ProductOptions));
    if (options != NULL) {
        chosen = *options;
    }

    memset(product, 0, sizeof(ProductHandle));
    if (!Code_Open(&product->component, code, Arguments_Clamp(words))
        || !ProductLayout_CanBeComponent(&product->component)) {
        return Error_Code;
    }

    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.start = (Bytes)product;
    arena.bytesUsed = ((int)sizeof(ProductHandle) + 7) & ~7;
    arena.measuring = measuring;
    IterativeDecoder_Start(&product->core, &arena, &product->component, &chosen);
    return arena.bytesUsed;
}

// ==== native-aot/Library/Exports/Receiving.cs ========================================================================

// From a stream of symbols to frames.

static int Receiving_FillPreset(Protocol *protocol, int preset) {
    int error = Arguments_Check(protocol);
    if (error != 0 || (preset < Preset_Ax25 || preset > Preset_Ieee802154)) {
        return error != 0 ? error : Error_Options;
    }

    memset(protocol, 0, sizeof(Protocol));
    Presets_Fill(protocol, preset);
    return 0;
}

static int Receiving_FillBle(Protocol *protocol, size_t channel, uint32_t accessAddress, uint32_t crcInit) {
    int error = Arguments_Check(protocol);
    if (error != 0 || channel >= Presets_BleChannels || (crcInit >> 24) != 0) {
        return error != 0 ? error : Error_Options;
    }

    memset(protocol, 0, sizeof(Protocol));
    Presets_SetBle(protocol, (int)channel, accessAddress, crcInit);
    return 0;
}

static int Receiving_Size(Protocol *protocol, Words code, size_t words) {
    ReceiverHandle trial;
    int error = Receiving_Describe(&trial, protocol, code, words);
    return error != 0 ? error : Receiving_Start(&trial, true);
}

static int Receiving_Init(ReceiverHandle *receiver, size_t size, Protocol *protocol, Words code, size_t words,
                          ReceiverSettings *options) {
    int error = Arguments_IsMisaligned(options) ? Error_Alignment : Arguments_Check(receiver);
    int needed = error != 0 ? error
                 : options != NULL && !ReceiverSettings_IsValid(options) ? Error_Options
                 : Receiving_Size(protocol, code, words);
    if (needed < 0 || Arguments_Clamp(size) < needed) {
        return needed < 0 ? needed : Error_Space;
    }

    Receiving_Describe(receiver, protocol, code, words);
    if (options != NULL) {
        *SymbolReceiver_SettingsOf(&receiver->core) = *options;
    }

    Receiving_Start(receiver, false);
    receiver->seal = Seals_Of(receiver, HandleKind_Receiver);
    return 0;
}

static int Receiving_PushSoft(ReceiverHandle *receiver, SoftInput soft, size_t count) {
    int error = Seals_Check(receiver, HandleKind_Receiver, soft == NULL);
    return error < 0 ? error : SymbolReceiver_PushSoft(&receiver->core, (Bytes)soft, 0, Arguments_Clamp(count));
}

static int Receiving_PushBits(ReceiverHandle *receiver, Bytes bits, size_t start, size_t count) {
    int first = (int)(start & 7);
    int error = Seals_Check(receiver, HandleKind_Receiver, bits == NULL);
    return error < 0
           ? error
           : SymbolReceiver_PushBits(&receiver->core, (Bytes)ADDRESS_AT(bits, start >> 3), first,
                                     first + Arguments_Clamp(count))
             - first;
}

static int Receiving_Flush(ReceiverHandle *receiver) {
    int error = Seals_Check(receiver, HandleKind_Receiver, false);
    if (error == 0) {
        SymbolReceiver_Flush(&receiver->core);
    }

    return error;
}

static int Receiving_Take(ReceiverHandle *receiver, Bytes frame, size_t capacity, Delivery *delivery) {
    int error = Arguments_IsMisaligned(delivery)
                ? Error_Alignment
                : Seals_Check(receiver, HandleKind_Receiver, frame == NULL);
    if (error != 0 || !SymbolReceiver_Peek(&receiver->core)) {
        return error;
    }

    int bits = SymbolReceiver_DeliveryOf(&receiver->core)->bits;
    if (Arguments_Clamp(capacity) < Bits_BytesFor(bits)) {
        return Error_Space;
    }

    SymbolReceiver_Take(&receiver->core);
    Bits_Copy(SymbolReceiver_Frame(&receiver->core), frame, bits);
    if (delivery != NULL) {
        *delivery = *SymbolReceiver_DeliveryOf(&receiver->core);
    }

    return Bits_BytesFor(bits);
}

// Clears a handle and gives it its protocol and code. Returns zero, or what is wrong with them.
static int Receiving_Describe(ReceiverHandle *receiver, Protocol *protocol, Words code, size_t words) {
    int error = Arguments_IsMisaligned(code) ? Error_Alignment : Arguments_Check(protocol);
    if (error != 0) {
        return error;
    }

    memset(receiver, 0, sizeof(ReceiverHandle));
    *SymbolReceiver_ProtocolOf(&receiver->core) = *protocol;
    return code != NULL && !SymbolReceiver_UseCode(&receiver->core, code, Arguments_Clamp(words)) ? Error_Code
           : SymbolReceiver_Judge(&receiver->core) != ProtocolFault_None ? Error_Options
           : 0;
}

// Returns the bytes that the receiver takes.
static int Receiving_Start(ReceiverHandle *receiver, bool measuring) {
    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.start = (Bytes)receiver;
    arena.bytesUsed = ((int)sizeof(ReceiverHandle) + 7) & ~7;
    arena.measuring = measuring;
    SymbolReceiver_Start(&receiver->core, &arena);
    return arena.bytesUsed;
}

// ==== native-aot/Library/Exports/Setup.cs ============================================================================

// Makes and configures decoders. Everything is checked before anything is written.

static int Setup_WorkspaceSize(size_t bits, size_t checks, int tier) {
    return !CodeTable_IsValidShape(Arguments_Clamp(bits), Arguments_Clamp(checks), 1, 0) ? Error_Code
           : (uint32_t)(tier - 1) > Tier_Fastest ? Error_Options
           : Handle_Measure((int)bits, (int)checks, tier - 1);
}

static int Setup_Init(Handle *decoder, size_t size, Words code, size_t words, Options *options) {
    return Setup_Start(decoder, size, code, words, options, false);
}

static int Setup_InitFull(Handle *decoder, size_t size, Words code, size_t words, Options *options) {
    int error = Setup_Start(decoder, size, code, words, options, true);
    if (error == 0) {
        FrameDecoder_LinkEveryOrder(&decoder->core);
    }

    return error;
}

static int Setup_Configure(Handle *decoder, Options *options) {
    int error = Handle_Check(decoder);
    if (error != 0) {
        return error;
    }

    Settings settings;
    error = Setup_Read(options, &settings, FrameDecoder_Checks(&decoder->core), FrameDecoder_SymbolBits(&decoder->core),
                       FrameDecoder_HasEveryOrder(&decoder->core));
    if (error != 0 || decoder->tier < Settings_LeastTier(&settings)) {
        return error != 0 ? error : Error_Space;
    }

    FrameDecoder_Configure(&decoder->core, &settings);
    return 0;
}

static int Setup_Start(Handle *decoder, size_t size, Words table, size_t words, Options *options, bool isFull) {
    Code code;
    Settings settings;
    int error = Arguments_Check(decoder);
    error = error != 0 ? error : Arguments_Check(table);
    error = error != 0 ? error
            : !Code_Open(&code, table, Arguments_Clamp(words)) ? Error_Code
            : Setup_Read(options, &settings, code.checks, code.symbolBits, isFull);
    if (error != 0) {
        return error;
    }

    int wanted = options == NULL ? Setup_BestFit : options->tier;
    int least = wanted != Setup_BestFit ? wanted - 1 : Tier_Smallest;
    int tier = wanted != Setup_BestFit ? least : Tier_Fastest;
    int used;
    while ((size_t)(used = Handle_Measure(code.fullLength, code.checks, tier)) > size && tier > least) {
        tier--;
    }

    if ((size_t)used > size || tier < Settings_LeastTier(&settings)) {
        return Error_Space;
    }

    memset(decoder, 0, (size_t)used);
    Handle_LayOut(decoder, code.fullLength, code.checks, tier);
    FrameDecoder_Bind(&decoder->core, &code);
    FrameDecoder_Configure(&decoder->core, &settings);
    decoder->tier = tier;
    decoder->seal = Seals_Of(decoder, HandleKind_Decoder);
    return 0;
}

// Zero, or the error in the options.
static NOINLINE int Setup_Read(Options *options, Settings *settings, int checks, int symbolBits, bool isFull) {
    memset(settings, 0, sizeof(Settings));
    if (Arguments_IsMisaligned(options)) {
        return Error_Alignment;
    }

    if (options != NULL && !Setup_Translate(options, settings, checks)) {
        return Error_Options;
    }

    return !isFull && Settings_NeedsEveryOrder(settings, symbolBits) ? Error_NeedsFull : 0;
}

static bool Setup_Translate(Options *options, Settings *settings, int checks) {
    Options_CopyTo(options, settings, checks);
    return (options->protectedStart | options->protectedBits) == 0
           && Arguments_AreZero(options->reserved, Options_ReservedWords) && (uint32_t)options->tier <= Tier_Fastest + 1
           && Settings_AreValid(settings);
}

// ==== native-aot/Library/Exports/SoftDecoding.cs =====================================================================

// Decodes soft values, one frame or many.

static int SoftDecoding_Decode16(Handle *decoder, Shorts soft, size_t count, Bytes frame, size_t capacity,
                                 Outcome *result) {
    int error = ((size_t)soft & 1) != 0
                ? Error_Alignment
                : SoftDecoding_Prepare(decoder, soft, count, 1, frame, capacity, result);
    return error != 0 ? error : SoftDecoding_Run(decoder, soft, frame, result);
}

static int SoftDecoding_Decode8(Handle *decoder, SoftInput soft, size_t count, Bytes frame, size_t capacity,
                                Outcome *result) {
    int error = SoftDecoding_Prepare(decoder, soft, count, 1, frame, capacity, result);
    return error != 0 ? error : SoftDecoding_Run(decoder, FrameDecoder_Widen(&decoder->core, soft), frame, result);
}

static int SoftDecoding_Decode16Batch(Handle *decoder, Shorts soft, size_t count, size_t frameCount, Bytes frames,
                                      size_t capacity, Outcome *results) {
    int error = ((size_t)soft & 1) != 0
                ? Error_Alignment
                : SoftDecoding_Prepare(decoder, soft, count, frameCount, frames, capacity, results);
    if (error != 0) {
        return error;
    }

    Outcome unwanted;
    Batch batch;
    batch.count = (int)frameCount;
    batch.evidence = Evidence_Soft;
    batch.frames = frames;
    batch.masks = NULL;
    batch.soft = soft;
    batch.keepsOutcomes = results != NULL;
    batch.outcomes = results != NULL ? results : &unwanted;
    return FrameDecoder_DecodeBatch(&decoder->core, &batch);
}

static NOINLINE int SoftDecoding_Run(Handle *decoder, Shorts soft, Bytes frame, Outcome *result) {
    Outcome unwanted;
    Outcome *outcome = result != NULL ? result : &unwanted;
    FrameDecoder_DecodeSoft(&decoder->core, soft, frame, outcome);
    return outcome->status;
}

static int SoftDecoding_Prepare(Handle *decoder, void *soft, size_t count, size_t frameCount, Bytes frames,
                                size_t capacity, Outcome *results) {
    return Handle_Check(decoder) != 0 || soft == NULL || frames == NULL ? Handle_Refuse(decoder)
           : Arguments_IsMisaligned(results) ? Error_Alignment
           : frameCount > INT_MAX || !FrameDecoder_SetLength(&decoder->core, Arguments_Clamp(count)) ? Error_Length
           : capacity < (uint64_t)(uint32_t)frameCount * (uint32_t)FrameDecoder_FrameBytes(&decoder->core) ? Error_Space
           : 0;
}

// ==== native-aot/Library/Exports/Tables.cs ===========================================================================

// Makes a decoder whose tables stay in flash. Everything is checked before anything is written.

static int Tables_Init(Handle *decoder, size_t size, Words table, size_t words, Words tables, size_t tableWords,
                       Options *options) {
    Code code;
    memset(&code, 0, sizeof(Code));
    Settings settings;
    memset(&settings, 0, sizeof(Settings));
    int error = Arguments_Check(tables);
    error = error != 0 ? error : Arguments_Check(decoder);
    error = error != 0 ? error : Arguments_Check(table);
    error = error != 0 ? error
            : !Code_Open(&code, table, Arguments_Clamp(words))
              || !Tables_AreFor(&code, tables, Arguments_Clamp(tableWords))
                  ? Error_Code
            : Setup_Read(options, &settings, code.checks, code.symbolBits, false);
    if (error != 0) {
        return error;
    }

    int used = Tables_Measure(&code);
    if ((size_t)used > size) {
        return Error_Space;
    }

    memset(decoder, 0, (size_t)used);
    Tables_LayOut(decoder, &code, false);
    FrameDecoder_BindLean(&decoder->core, &code, tables);
    FrameDecoder_Configure(&decoder->core, &settings);
    decoder->tier = ConstantTables_TierOf(tables[ConstantTables_ShapeAt]);
    decoder->seal = Seals_Of(decoder, HandleKind_Decoder);
    return 0;
}

static bool Tables_AreFor(Code *code, Words tables, int words) {
    if (words < ConstantTables_HeaderWords || tables[0] != ConstantTables_Signature) {
        return false;
    }

    uint64_t size = tables[ConstantTables_ShapeAt] >> 32;
    return size >= ConstantTables_HeaderWords && size <= (uint32_t)words
           && tables[ConstantTables_ChecksumAt] == ConstantTables_Checksum(code, tables, (int)size);
}

static int Tables_Measure(Code *code) {
    Handle scratch;
    return Tables_LayOut(&scratch, code, true);
}

// Returns the bytes of the workspace.
static int Tables_LayOut(Handle *workspace, Code *code, bool isMeasuring) {
    Arena arena;
    memset(&arena, 0, sizeof(Arena));
    arena.start = (Bytes)workspace;
    arena.measuring = isMeasuring;
    Arena_TakeBytes(&arena, (int)sizeof(Handle));
    FrameDecoder_AllocateLean(&workspace->core, &arena, code->fullLength, code->checks);
    return arena.bytesUsed;
}

// ==== native-aot/Library/Exports/Weighing.cs =========================================================================

// Soft output: a ratio for each bit, and the likeliest codewords.

static int Weighing_Size(size_t bits, size_t listSize) {
    SoftOutputHandle trial;
    return bits == 0 || bits > CodeTable_MaxLength ? Error_Code
           : listSize > PosteriorDecoder_MaxListSize ? Error_Options
           : SoftOutputHandle_LayOut(&trial, (int)bits, (int)listSize, true);
}

static int Weighing_Init(SoftOutputHandle *output, size_t size, Words code, size_t words, SoftOutputOptions *options) {
    Code view;
    memset(&view, 0, sizeof(Code));
    SoftOutputOptions defaults;
    memset(&defaults, 0, sizeof(SoftOutputOptions));
    int error = Arguments_IsMisaligned(options) ? Error_Alignment : Arguments_Check(output);
    options = options != NULL ? options : &defaults;
    error = error != 0 ? error : Arguments_Check(code);
    error = error != 0 ? error
            : !Code_Open(&view, code, Arguments_Clamp(words)) ? Error_Code
            : !SoftOutputOptions_AreValid(options) ? Error_Options
            : Arguments_Clamp(size) < Weighing_Size((size_t)view.fullLength, options->listSize) ? Error_Space
            : 0;
    if (error != 0) {
        return error;
    }

    SoftOutputHandle_LayOut(output, view.fullLength, (int)options->listSize, false);
    output->core.code = view;
    output->core.maxSteps = options->maxSteps;
    output->core.llrScale = options->llrScale;
    output->core.format = options->flags;
    output->core.visits = (int)options->visits;
    output->seal = Seals_Of(output, HandleKind_SoftOutput);
    return 0;
}

static int Weighing_Decode(SoftOutputHandle *output, Shorts soft, size_t count, Shorts ratios,
                           SoftOutputResult *result) {
    int error = (((size_t)soft | (size_t)ratios) & 1) != 0 || Arguments_IsMisaligned(result)
                ? Error_Alignment
                : Seals_Check(output, HandleKind_SoftOutput, soft == NULL || ratios == NULL);
    if (error != 0 || !Code_SetLength(&output->core.code, Arguments_Clamp(count))) {
        return error != 0 ? error : Error_Length;
    }

    bool isDone = PosteriorDecoder_Decode(&output->core, soft, ratios);
    if (result != NULL) {
        result->steps = PosteriorDecoder_Steps(&output->core);
        result->listed = output->core.listed;
        result->unlistedChance = PosteriorDecoder_UnlistedChance(&output->core);
        result->reserved = 0;
    }

    return isDone ? 0 : Status_Capped;
}

static int Weighing_Codeword(SoftOutputHandle *output, size_t rank, Bytes frame, size_t capacity, Halves chance) {
    int error = ((size_t)chance & 3) != 0 ? Error_Alignment : Seals_Check(output, HandleKind_SoftOutput, frame == NULL);
    if (error != 0 || Arguments_Clamp(rank) >= output->core.listed) {
        return error;
    }

    if (Arguments_Clamp(capacity) < PosteriorDecoder_FrameBytes(&output->core)) {
        return Error_Space;
    }

    PosteriorDecoder_CopyCodeword(&output->core, (int)rank, frame);
    if (chance != NULL) {
        *chance = PosteriorDecoder_Chance(&output->core, (int)rank);
    }

    return PosteriorDecoder_FrameBytes(&output->core);
}

// ==== The functions of srgrand.h =====================================================================================

int srgrand_version(void) {
    return About_GetVersion();
}

const char *srgrand_describe(int error_or_status) {
    return (const char *)About_Describe(error_or_status);
}

int srgrand_code_from_crc(uint64_t *code, size_t words, size_t bits, const srgrand_crc *crc) {
    return Codes_FromCrc(code, words, bits, (Crc *)crc);
}

int srgrand_code_from_generator(uint64_t *code, size_t words, size_t bits, size_t degree, uint64_t generator,
                                int extended) {
    return Codes_FromGenerator(code, words, bits, degree, generator, extended);
}

int srgrand_code_from_seed(uint64_t *code, size_t words, size_t bits, size_t message_bits, uint64_t seed) {
    return Codes_FromSeed(code, words, bits, message_bits, seed);
}

int srgrand_code_from_columns(uint64_t *code, size_t words, size_t bits, size_t checks, const uint64_t *columns,
                              size_t symbol_bits) {
    return Codes_FromColumns(code, words, bits, checks, (Words)columns, symbol_bits);
}

int srgrand_code_distance(const uint64_t *code, size_t words, uint64_t max_steps) {
    return Codes_Distance((Words)code, words, max_steps);
}

int srgrand_workspace_size(size_t bits, size_t checks, int tier) {
    return Setup_WorkspaceSize(bits, checks, tier);
}

int srgrand_init(srgrand_decoder *decoder, size_t size, const uint64_t *code, size_t words,
                 const srgrand_options *options) {
    return Setup_Init((Handle *)decoder, size, (Words)code, words, (Options *)options);
}

int srgrand_init_full(srgrand_decoder *decoder, size_t size, const uint64_t *code, size_t words,
                      const srgrand_options *options) {
    return Setup_InitFull((Handle *)decoder, size, (Words)code, words, (Options *)options);
}

int srgrand_init_tables(srgrand_decoder *decoder, size_t size, const uint64_t *code, size_t words,
                        const uint64_t *tables, size_t table_words, const srgrand_options *options) {
    return Tables_Init((Handle *)decoder, size, (Words)code, words, (Words)tables, table_words, (Options *)options);
}

int srgrand_configure(srgrand_decoder *decoder, const srgrand_options *options) {
    return Setup_Configure((Handle *)decoder, (Options *)options);
}

int srgrand_get_info(const srgrand_decoder *decoder, srgrand_info *info) {
    return About_GetInfo((Handle *)decoder, (Info *)info);
}

int srgrand_step_bound(const srgrand_decoder *decoder, uint64_t *steps) {
    return About_StepBound((Handle *)decoder, steps);
}

int srgrand_encode(srgrand_decoder *decoder, const uint8_t *message, size_t size, uint8_t *frame, size_t capacity) {
    return Encoding_Encode((Handle *)decoder, (Bytes)message, size, frame, capacity);
}

int srgrand_extract_message(srgrand_decoder *decoder, const uint8_t *frame, size_t size, uint8_t *message,
                            size_t capacity) {
    return Encoding_ExtractMessage((Handle *)decoder, (Bytes)frame, size, message, capacity);
}

int srgrand_decode(srgrand_decoder *decoder, uint8_t *frame, size_t size, srgrand_result *result) {
    return Decoding_Decode((Handle *)decoder, frame, size, (Outcome *)result);
}

int srgrand_decode_masked(srgrand_decoder *decoder, uint8_t *frame, size_t size, const uint8_t *mask,
                          srgrand_result *result) {
    return Decoding_DecodeMasked((Handle *)decoder, frame, size, (Bytes)mask, (Outcome *)result);
}

int srgrand_decode_soft16(srgrand_decoder *decoder, const int16_t *soft, size_t count, uint8_t *frame, size_t capacity,
                          srgrand_result *result) {
    return SoftDecoding_Decode16((Handle *)decoder, (Shorts)soft, count, frame, capacity, (Outcome *)result);
}

int srgrand_decode_soft8(srgrand_decoder *decoder, const int8_t *soft, size_t count, uint8_t *frame, size_t capacity,
                         srgrand_result *result) {
    return SoftDecoding_Decode8((Handle *)decoder, (SoftInput)soft, count, frame, capacity, (Outcome *)result);
}

int srgrand_decode_batch(srgrand_decoder *decoder, uint8_t *frames, size_t size, size_t frame_count,
                         const uint8_t *masks, srgrand_result *results) {
    return Decoding_DecodeBatch((Handle *)decoder, frames, size, frame_count, (Bytes)masks, (Outcome *)results);
}

int srgrand_decode_soft16_batch(srgrand_decoder *decoder, const int16_t *soft, size_t count, size_t frame_count,
                                uint8_t *frames, size_t capacity, srgrand_result *results) {
    return SoftDecoding_Decode16Batch((Handle *)decoder, (Shorts)soft, count, frame_count, frames, capacity,
                                      (Outcome *)results);
}

int srgrand_repair_crc(const srgrand_crc *crc, uint8_t *frame, size_t size, const uint8_t *mask,
                       const srgrand_options *options, srgrand_result *result) {
    return CrcRepair_Repair((Crc *)crc, frame, size, (Bytes)mask, (Options *)options, (Outcome *)result);
}

int srgrand_repair_crc_soft8(const srgrand_crc *crc, const int8_t *soft, size_t count, uint8_t *frame, size_t capacity,
                             const srgrand_options *options, srgrand_result *result) {
    return CrcRepair_RepairSoft((Crc *)crc, (SoftInput)soft, count, frame, capacity, (Options *)options,
                                (Outcome *)result);
}

int srgrand_combine(srgrand_decoder *decoder, const uint8_t *copies, size_t size, size_t copy_count, uint8_t *frame,
                    uint8_t *mask) {
    return Combining_CombineHard((Handle *)decoder, (Bytes)copies, size, copy_count, frame, mask);
}

int srgrand_combine_soft16(srgrand_decoder *decoder, const int16_t *copies, size_t count, size_t copy_count,
                           int16_t *soft) {
    return Combining_CombineSoft((Handle *)decoder, (Shorts)copies, count, copy_count, soft);
}

int srgrand_mask_from_flags(const uint8_t *flags, size_t count, size_t symbol_bits, int low_bit_first, uint8_t *mask,
                            size_t bits) {
    return Combining_MaskFromFlags((Bytes)flags, count, symbol_bits, low_bit_first, mask, bits);
}

int srgrand_soft_output_size(size_t bits, size_t list_size) {
    return Weighing_Size(bits, list_size);
}

int srgrand_soft_output_init(srgrand_soft_output *output, size_t size, const uint64_t *code, size_t words,
                             const srgrand_soft_output_options *options) {
    return Weighing_Init((SoftOutputHandle *)output, size, (Words)code, words, (SoftOutputOptions *)options);
}

int srgrand_soft_output_decode(srgrand_soft_output *output, const int16_t *soft, size_t count, int16_t *ratios,
                               srgrand_soft_output_result *result) {
    return Weighing_Decode((SoftOutputHandle *)output, (Shorts)soft, count, ratios, (SoftOutputResult *)result);
}

int srgrand_soft_output_codeword(srgrand_soft_output *output, size_t rank, uint8_t *frame, size_t capacity,
                                 uint32_t *chance) {
    return Weighing_Codeword((SoftOutputHandle *)output, rank, frame, capacity, chance);
}

int srgrand_set_filter(srgrand_decoder *decoder, srgrand_filter *filter, void *context) {
    return Knowledge_SetFilter((Handle *)decoder, filter, context);
}

int srgrand_require_field(srgrand_decoder *decoder, size_t start, size_t width, const uint32_t *values, size_t count) {
    return Knowledge_RequireField((Handle *)decoder, start, width, (Halves)values, count);
}

int srgrand_pin(srgrand_decoder *decoder, const uint8_t *mask, const uint8_t *values, size_t size) {
    return Knowledge_Pin((Handle *)decoder, (Bytes)mask, (Bytes)values, size);
}

int srgrand_rekey(srgrand_decoder *decoder, uint64_t *code, const uint8_t key[SRGRAND_KEY_BYTES],
                  uint64_t frame_counter) {
    return Knowledge_Rekey((Handle *)decoder, code, (Bytes)key, frame_counter);
}

int srgrand_protocol_preset(srgrand_protocol *protocol, int preset) {
    return Receiving_FillPreset((Protocol *)protocol, preset);
}

int srgrand_protocol_ble(srgrand_protocol *protocol, size_t channel, uint32_t access_address, uint32_t crc_init) {
    return Receiving_FillBle((Protocol *)protocol, channel, access_address, crc_init);
}

int srgrand_receiver_size(const srgrand_protocol *protocol, const uint64_t *code, size_t words) {
    return Receiving_Size((Protocol *)protocol, (Words)code, words);
}

int srgrand_receiver_init(srgrand_receiver *receiver, size_t size, const srgrand_protocol *protocol,
                          const uint64_t *code, size_t words, const srgrand_receiver_options *options) {
    return Receiving_Init((ReceiverHandle *)receiver, size, (Protocol *)protocol, (Words)code, words,
                          (ReceiverSettings *)options);
}

int srgrand_receiver_push_soft8(srgrand_receiver *receiver, const int8_t *soft, size_t count) {
    return Receiving_PushSoft((ReceiverHandle *)receiver, (SoftInput)soft, count);
}

int srgrand_receiver_push_bits(srgrand_receiver *receiver, const uint8_t *bits, size_t start, size_t count) {
    return Receiving_PushBits((ReceiverHandle *)receiver, (Bytes)bits, start, count);
}

int srgrand_receiver_flush(srgrand_receiver *receiver) {
    return Receiving_Flush((ReceiverHandle *)receiver);
}

int srgrand_receiver_take(srgrand_receiver *receiver, uint8_t *frame, size_t capacity, srgrand_delivery *delivery) {
    return Receiving_Take((ReceiverHandle *)receiver, frame, capacity, (Delivery *)delivery);
}

int srgrand_product_size(const uint64_t *code, size_t words) {
    return ProductCodes_Size((Words)code, words);
}

int srgrand_product_init(srgrand_product *product, size_t size, const uint64_t *code, size_t words,
                         const srgrand_product_options *options) {
    return ProductCodes_Init((ProductHandle *)product, size, (Words)code, words, (ProductOptions *)options);
}

int srgrand_product_encode(srgrand_product *product, const uint8_t *message, size_t size, uint8_t *frame,
                           size_t capacity) {
    return ProductCodes_Encode((ProductHandle *)product, (Bytes)message, size, frame, capacity);
}

int srgrand_product_extract_message(srgrand_product *product, const uint8_t *frame, size_t size, uint8_t *message,
                                    size_t capacity) {
    return ProductCodes_ExtractMessage((ProductHandle *)product, (Bytes)frame, size, message, capacity);
}

int srgrand_product_decode_soft16(srgrand_product *product, const int16_t *soft, size_t count, uint8_t *frame,
                                  size_t capacity, srgrand_result *result) {
    return ProductCodes_Decode16((ProductHandle *)product, (Shorts)soft, count, frame, capacity, (Outcome *)result);
}

int srgrand_product_decode_soft8(srgrand_product *product, const int8_t *soft, size_t count, uint8_t *frame,
                                 size_t capacity, srgrand_result *result) {
    return ProductCodes_Decode8((ProductHandle *)product, (SoftInput)soft, count, frame, capacity, (Outcome *)result);
}

int srgrand_link_init(srgrand_link *link, size_t size, const srgrand_link_config *config) {
    return Linking_Init((LinkHandle *)link, size, (LinkConfig *)config);
}

int srgrand_link_allow_receiver(srgrand_link *link) {
    return Linking_AllowReceiver((LinkHandle *)link);
}

int srgrand_link_power_up(srgrand_link *link, const uint8_t *requests, size_t size) {
    return Linking_PowerUp((LinkHandle *)link, (Bytes)requests, size);
}

int srgrand_link_receive(srgrand_link *link, const uint8_t *input, size_t size) {
    return Linking_Receive((LinkHandle *)link, (Bytes)input, size);
}

int srgrand_link_reply(const srgrand_link *link, const uint8_t **reply) {
    return Linking_Reply((LinkHandle *)link, (aliased_Bytes *)reply);
}
