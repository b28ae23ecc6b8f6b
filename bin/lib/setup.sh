# shellcheck shell=bash
# Prepares a machine: JDKs and system packages. Sourced by the scripts in bin/ and .ci/.

# shellcheck disable=SC2034 # for the scripts that source this one
build_packages=(maven cmake make g++ libhwy-dev)

say() {
    printf 'vqhull: %s\n' "$*" >&2
}

# Succeeds if the folder holds a JDK whose major version passes the test, such as -eq 25.
is_jdk() {
    local line
    [[ -x $1/bin/javac && -r $1/release ]] || return 1
    while IFS= read -r line; do
        if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
            test "${BASH_REMATCH[1]}" "$2" "$3"
            return
        fi
    done <"$1/release"
    return 1
}

# search_jdks VARIABLE COMPARISON VERSION exports the first such JDK in the usual places.
search_jdks() {
    local home
    for home in /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* ~/.sdkman/candidates/java/* ~/.jdks/* \
        {,~}/Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/*/Contents/Home; do
        is_jdk "$home" "$2" "$3" && export "$1=$home" && return
    done
    return 1
}

# Exports JAVA_HOME. It keeps one that will do, and otherwise prefers 25 to anything newer.
find_jdk() {
    local home
    is_jdk "${JAVA_HOME:-}" -ge 25 && return
    search_jdks JAVA_HOME -eq 25 && return
    search_jdks JAVA_HOME -gt 25 && return
    home=$(command -v javac) && home=$(readlink -f "$home") && is_jdk "${home%/bin/javac}" -ge 25 &&
        export JAVA_HOME=${home%/bin/javac}
}

# Exports JDK17_HOME, on which the parts for Java 17 are tested.
find_jdk_17() {
    is_jdk "${JDK17_HOME:-}" -eq 17 || search_jdks JDK17_HOME -eq 17
}

# find_or_install_jdk FINDER VERSION VARIABLE
find_or_install_jdk() {
    local package
    "$1" && return
    for package in "openjdk-$2-jdk-headless" "temurin-$2-jdk"; do
        if apt-cache show "$package" >/dev/null 2>&1; then
            install_packages "$package"
            "$1" && return
        fi
    done
    say "No JDK $2 was found. Install one, such as Temurin from https://adoptium.net, and set $3 to it."
    exit 1
}

require_jdk() {
    find_or_install_jdk find_jdk 25 JAVA_HOME
}

require_jdk_17() {
    find_or_install_jdk find_jdk_17 17 JDK17_HOME
}

# Succeeds if what the Debian package provides is here, however it was installed.
has_package() {
    case $1 in
    maven) command -v mvn ;;
    g++) command -v "${CXX:-c++}" ;;
    g++-aarch64-linux-gnu) command -v aarch64-linux-gnu-g++ ;;
    gdal-bin) command -v ogr2ogr ;;
    qemu-user) command -v qemu-aarch64 ;;
    gnupg) command -v gpg ;;
    llvm) command -v llvm-readobj ;;
    wine64) command -v wine64 || [[ -e /usr/lib/wine/wine64 ]] ;;
    libhwy-dev)
        [[ -e /opt/homebrew/include/hwy/highway.h ]] ||
            "${CXX:-c++}" -E -x c++ - <<<'#include <hwy/detect_compiler_arch.h>'
        ;;
    libclang-rt-dev) compgen -G "$(clang -print-resource-dir)/lib/*/libclang_rt.fuzzer*" ;;
    libomp-dev) [[ -e $(clang -print-resource-dir)/include/omp.h ]] ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

# Installs the packages, or prints the command that would and exits.
install_packages() {
    local as_root=()
    if ! command -v apt-get >/dev/null; then
        say "Install these, named here as Debian does, and run this again: $*"
        exit 1
    fi
    if ((EUID != 0)); then
        if ! sudo -n true 2>/dev/null; then
            say "Some packages are missing. Install them with this command, and run this again:"
            echo "    sudo apt-get update && sudo apt-get install -y $*" >&2
            exit 1
        fi
        as_root=(sudo -n)
    fi
    say "Installing missing packages: $*"
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    "${apt[@]}" update </dev/null >&2 || say "Some package lists could not be updated."
    if ! "${apt[@]}" install -y --no-install-recommends "$@" </dev/null >&2; then
        say "These packages could not be installed: $*"
        exit 1
    fi
}

# Installs those of the named packages that are missing.
require_packages() {
    local package missing=()
    for package in "$@"; do
        has_package "$package" || missing+=("$package")
    done
    ((${#missing[@]} == 0)) || install_packages "${missing[@]}"
}

# require_program NAME VERSION HOME_PAGE puts a program that Debian lacks on the PATH, from conda-forge if need be.
# Any version will do if VERSION is empty. Otherwise "NAME version" must print it.
require_program() {
    local folder=${XDG_CACHE_HOME:-$HOME/.cache}/vqhull/$1${2:+-$2}
    command -v "$1" >/dev/null && [[ -z $2 || $("$1" version) == "$2" ]] && return
    if [[ ! -x $folder/bin/$1 ]]; then
        if ! command -v micromamba >/dev/null; then
            say "This needs $1${2:+ $2} on the PATH. Get it from $3, or install micromamba and run this again."
            exit 1
        fi
        say "Installing $1${2:+ $2} from conda-forge in $folder"
        micromamba create --quiet --yes --prefix "$folder/env" --channel conda-forge "$1${2:+=$2}" </dev/null >&2
        # Only the program itself goes on the PATH, and not the tools that came with it.
        mkdir -p "$folder/bin"
        ln -sf "../env/bin/$1" "$folder/bin"
    fi
    export PATH=$folder/bin:$PATH
}

# The cross compiler, at the version that the toolchain files insist on.
require_zig() {
    local version
    version=$(sed -n 's/^set(zig_version \(.*\))$/\1/p' "$(dirname "${BASH_SOURCE[0]}")/../../cmake/zig.cmake")
    require_program zig "$version" https://ziglang.org/download/
}

# Runs Maven without the warnings that its own libraries draw from JDK 25.
maven() {
    local unsafe=
    ! is_jdk "${JAVA_HOME:-}" -ge 25 || unsafe=--sun-misc-unsafe-memory-access=allow
    MAVEN_OPTS="$unsafe -XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" \
        mvn --batch-mode --no-transfer-progress "$@" </dev/null
}
