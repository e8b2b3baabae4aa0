namespace Srgrand;

/// <summary>How the decoding of a frame ended. Later releases may add failures: test <see cref="DecodeResult.IsDelivered"/>.</summary>
public enum DecodeStatus
{
    /// <summary>The frame was a codeword.</summary>
    Clean = 0,

    /// <summary>A codeword was found within the budget.</summary>
    Corrected = 1,

    /// <summary>The budget or the largest weight ran out with patterns left.</summary>
    Abandoned = 2,

    /// <summary>No pattern gives a codeword: the mask missed an error.</summary>
    Exhausted = 3,

    /// <summary>The frame is no codeword, and its mask is larger than <see cref="DecoderOptions.MaxMaskSize"/>.</summary>
    Skipped = 4,

    /// <summary>A codeword was found, but with less than <see cref="DecoderOptions.MinConfidence"/>.</summary>
    Doubtful = 5,

    /// <summary><see cref="DecoderOptions.MaxSteps"/> ended the search.</summary>
    Capped = 6,
}
