# Sourced by the checks that use the packed packages. pack_feed packs the repository at $root, whose version is
# $release, into $work/feed as $version, and cleans up on exit. Its arguments go to dotnet pack.
pack_feed() {
    work=$(mktemp -d)
    release=$(dotnet msbuild "$root/src/BootstrapStats" -getProperty:Version)

    # A version of its own, so that NuGet's cache cannot stand in for what was just built.
    version="$release-check.$$$(date +%s)"
    cache=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')
    trap 'rm -rf "$work" "$cache"/bootstrapstats*/"$version"' EXIT
    dotnet pack "$root" -c Release -o "$work/feed" -p:PackageVersion="$version" "$@"
}
