// Any object can be locked.
global using Lock = object;

namespace System.Runtime.CompilerServices;

/// <summary>The compiler knows it by its name, so callers in C# 13 and later get the priorities on .NET 8 too.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property, Inherited = false)]
internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
{
    public int Priority => priority;
}
