using Srgrand.Cli;

using Terminal terminal = Terminal.OfProcess();
return Tool.Run(args, terminal);
