// Makes the reports that samples/UnitTests reads. See samples/data/README.md for the commands.
using BenchmarkDotNet.Running;
using Shop;

BenchmarkRunner.Run<Orders>(args: args);
