using System.IO.Ports;
using nanoFramework.Hardware.Esp32;
using Srgrand.Device;

namespace Srgrand.Esp32;

/// <summary>The board's UART, through only those calls of <see cref="SerialPort"/> that do not allocate.</summary>
internal sealed class Uart : IBytePort
{
    private readonly SerialPort port;

    private Uart(SerialPort port)
    {
        this.port = port;
    }

    public static Uart Open(int receiveBuffer)
    {
        // The order matters: the pins and the buffer's size are fixed when the port opens.
        Configuration.SetPinFunction(Board.RxPin, Board.RxFunction);
        Configuration.SetPinFunction(Board.TxPin, Board.TxFunction);
        SerialPort port = new(Board.Port, Board.BaudRate) { ReadBufferSize = receiveBuffer };
        port.Open();

        // Otherwise bytes that arrive during a decode raise an event, which allocates even with no listener.
        port.ReceivedBytesThreshold = int.MaxValue;
        return new Uart(port);
    }

    public int Read(byte[] buffer)
    {
        // Read waits for every byte that it is asked for, so ask for those at hand, or for one.
        int count = port.BytesToRead;
        return port.Read(buffer, 0, count < 1 ? 1 : count < buffer.Length ? count : buffer.Length);
    }

    public void Write(byte[] buffer, int count) => port.Write(buffer, 0, count);
}
