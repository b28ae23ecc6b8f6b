# shellcheck shell=bash
# Runs the module's compiled classes on any release of Spark. Sourced by bench and check-versions.

root=$(CDPATH='' cd -P -- "$(dirname -- "${BASH_SOURCE[0]}")/../../.." && pwd)
# shellcheck source=bin/lib/setup.sh
source "$root/bin/lib/setup.sh"

# spark_java JDK RELEASE ARGUMENT... runs java. RELEASE is a version of Spark, perhaps with +sedona after it.
spark_java() {
    local module=$root/modules/spark version=${2%+*} scala=2.13 profile=()
    local jars=$module/target/classpath-$2
    [[ $version == 3.* ]] && scala=2.12
    [[ $2 == *+* ]] && profile=(--activate-profiles "${2#*+}")
    maven --quiet --file "$module/versions/pom.xml" "${profile[@]}" dependency:build-classpath \
        "-Dspark.version=$version" "-Dscala.version=$scala" "-Dmdep.outputFile=$jars" >&2
    SPARK_LOCAL_IP=127.0.0.1 "$1/bin/java" "@$module/src/test/jvm.options" "-Dvqhull.root=$root" \
        -cp "$module/target/test-classes:$module/target/classes:$root/target/classes:$root/target/native/host/jar:$(<"$jars")" \
        "${@:3}"
}
