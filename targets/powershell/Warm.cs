// The warm part of the host contract: docs/targets.md.
// .NET's console and PSReadLine each exist once in a process, so both are put back to their start for each terminal.
// That takes private names, which hold for the pinned release; a test compares the verdicts with fresh processes.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Text;
using System.Threading;
using Microsoft.PowerShell;
using Microsoft.PowerShell.Internal;
using Microsoft.Win32.SafeHandles;

public static class Warm
{
    const BindingFlags Own = BindingFlags.NonPublic | BindingFlags.Public | BindingFlags.Instance;
    const BindingFlags Shared = BindingFlags.NonPublic | BindingFlags.Static;
    const int ReadWrite = 2, SigHup = 1, SigCont = 18, SigIgnore = 1;

    static readonly Type Editor = typeof(PSConsoleReadLine);
    static readonly Type ConsoleState = typeof(Console).Assembly.GetType("System.ConsolePal");
    static readonly Stream Requests = new FileStream(new SafeFileHandle(3, false), FileAccess.Read);
    static readonly Stream Answers = new FileStream(new SafeFileHandle(4, false), FileAccess.Write, 0);
    static readonly byte[] TerminalSettings = new byte[256];
    static CancellationTokenSource hangUp;

    /// <summary>Cancelled when the scenario's terminal has gone.</summary>
    public static CancellationToken HangUp => hangUp.Token;

    /// <summary>Takes the next terminal, folder and environment. False when there are no more.</summary>
    public static bool Begin()
    {
        signal(SigHup, SigIgnore);
        string[] fields = ReadRequest();
        if (fields == null) return false;
        Directory.SetCurrentDirectory(fields[1]);
        ReplaceEnvironment(fields.Skip(2));
        MoveConsoleTo(fields[0]);
        Answer(Environment.ProcessId);
        tcgetattr(0, TerminalSettings);
        hangUp = new CancellationTokenSource();
        RenewConsole();
        RenewEditor();
        return true;
    }

    /// <summary>Leaves the terminal as .NET does at its exit.</summary>
    public static void End()
    {
        object editor = Editor.GetField("_singleton", Shared).GetValue(null);
        ((EventWaitHandle)Editor.GetField("_closingWaitHandle", Own).GetValue(editor))?.Set();
        ((Thread)Editor.GetField("_readKeyThread", Own).GetValue(editor))?.Join();
        tcsetattr(0, 0, TerminalSettings);
        MoveConsoleTo("/dev/ptmx");
        Answer(0);
    }

    /// <summary>Whether the terminal has gone, after which the editor is told to give up its line.</summary>
    public static bool HasHungUp()
    {
        if (isatty(0) == 0) hangUp.Cancel();
        return hangUp.IsCancellationRequested;
    }

    static string[] ReadRequest()
    {
        var bytes = new List<byte>();
        while (bytes.Count < 2 || bytes[^1] != 0 || bytes[^2] != 0)
        {
            int next = Requests.ReadByte();
            if (next < 0) return null;
            bytes.Add((byte)next);
        }
        return Encoding.UTF8.GetString(bytes.ToArray()).TrimEnd('\0').Split('\0');
    }

    static void Answer(int number) => Answers.Write(Encoding.ASCII.GetBytes($"{number}\n"));

    static void ReplaceEnvironment(IEnumerable<string> variables)
    {
        foreach (string name in Environment.GetEnvironmentVariables().Keys) Environment.SetEnvironmentVariable(name, null);
        foreach (string[] pair in variables.Select(variable => variable.Split('=', 2)))
            Environment.SetEnvironmentVariable(pair[0], pair[1]);
    }

    /// <summary>The console holds copies of the standard descriptors, and all of them move.</summary>
    static void MoveConsoleTo(string path)
    {
        string old = new FileInfo("/proc/self/fd/0").LinkTarget;
        var copies = new DirectoryInfo("/proc/self/fd").GetFileSystemInfos().Where(link => link.LinkTarget == old).ToList();
        int terminal = open(path, ReadWrite);
        foreach (var copy in copies) dup2(terminal, int.Parse(copy.Name));
        close(terminal);
    }

    static void RenewConsole()
    {
        ConsoleState.GetField("s_stdInReader", Shared).SetValue(null, null);
        ConsoleState.GetField("s_invalidateCachedSettings", Shared).SetValue(null, 1);
        // After a stop, .NET gives the terminal its own settings again.
        SystemNative_HandleNonCanceledPosixSignal(SigCont);
    }

    static void RenewEditor()
    {
        object editor = Editor.GetField("_singleton", Shared).GetValue(null);
        Reconstruct(editor);
        Reconstruct(Editor.GetField("_viRegister", Shared).GetValue(null), editor);
        var console = DispatchProxy.Create<IConsole, MortalConsole>();
        ((MortalConsole)console).Real = (IConsole)Editor.GetField("_console", Own).GetValue(editor);
        Editor.GetField("_console", Own).SetValue(editor, console);
    }

    static void Reconstruct(object instance, params object[] arguments)
    {
        foreach (FieldInfo field in instance.GetType().GetFields(Own)) field.SetValue(instance, null);
        instance.GetType().GetConstructors(Own).Single().Invoke(instance, arguments);
    }

    [DllImport("libc")] static extern int open(string path, int flags);
    [DllImport("libc")] static extern int close(int descriptor);
    [DllImport("libc")] static extern int dup2(int descriptor, int copy);
    [DllImport("libc")] static extern int isatty(int descriptor);
    [DllImport("libc")] static extern nint signal(int number, nint handler);
    [DllImport("libc")] static extern int tcgetattr(int descriptor, byte[] settings);
    [DllImport("libc")] static extern int tcsetattr(int descriptor, int when, byte[] settings);
    [DllImport("libSystem.Native")] static extern void SystemNative_HandleNonCanceledPosixSignal(int number);
}

/// <summary>Passes every call on. After a hang-up it hides the errors, which would end the process.</summary>
public class MortalConsole : DispatchProxy
{
    public IConsole Real;

    protected override object Invoke(MethodInfo method, object[] arguments)
    {
        try
        {
            if (!Warm.HasHungUp()) return method.Invoke(Real, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        }
        catch (Exception) when (Warm.HasHungUp()) { }
        if (method.ReturnType == typeof(int)) return method.Name.Contains("Cursor") ? 0 : 80;
        if (method.ReturnType == typeof(Encoding)) return Encoding.UTF8;
        return method.ReturnType.IsValueType && method.ReturnType != typeof(void) ? Activator.CreateInstance(method.ReturnType) : null;
    }
}
