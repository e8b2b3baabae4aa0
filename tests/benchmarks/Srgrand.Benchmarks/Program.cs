using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Srgrand.Benchmarks;

// One pass of the literal search takes seconds, so there are few. The warm-up lets the JIT finish optimising.
Job job = Job.Default.WithWarmupCount(8).WithIterationCount(10).WithToolchain(InProcessEmitToolchain.Instance);
IConfig config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks/desktop").HideColumns(Column.RatioSD, Column.AllocRatio);
Summary summary = BenchmarkRunner.Run<SymbolReliability>(config, args);
return summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success) ? 1 : 0;
