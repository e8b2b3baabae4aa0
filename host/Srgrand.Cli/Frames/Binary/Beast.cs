namespace Srgrand.Cli.Frames.Binary;

/// <summary>The Mode S Beast's stream: 0x1A, a kind, six bytes of time, a level and the frame. A 0x1A in those is doubled.</summary>
internal static class Beast
{
    private const int Mark = 0x1A;
    private const int LeadBytes = 7;

    public static IEnumerable<Find> Read(ByteSource source)
    {
        long number = 0;
        bool inStep = false;
        bool hasMark = false;
        while (hasMark || !source.IsAtEnd)
        {
            int kind = hasMark || source.Next() == Mark ? source.Next() : 0;
            int size = kind switch { '1' => 2, '2' => 7, '3' => 14, _ => 0 };
            hasMark = false;
            if (size == 0)
            {
                // Kinds 4 and 5 are the receiver's status, whose length varies.
                if (inStep && kind is not ('4' or '5'))
                {
                    yield return new(number) { Fault = "what follows is not the start of a Beast message; bytes were lost or added" };
                }

                inStep = false;
                continue;
            }

            List<byte> body = [];
            while (body.Count < LeadBytes + size && !hasMark && source.Next() is >= 0 and int next)
            {
                hasMark = next == Mark && source.Peek() != Mark;
                if (!hasMark)
                {
                    body.Add((byte)(next == Mark ? source.Next() : next));
                }
            }

            inStep = body.Count == LeadBytes + size;
            Find find = new(++number);
            yield return !inStep ? find with { Fault = $"the message is cut off after {body.Count} of its {LeadBytes + size} bytes" }
                : kind == '1' ? find with { Skipped = "Mode A/C message" }
                : find with { Bytes = [.. body.Skip(LeadBytes)] };
        }
    }
}
