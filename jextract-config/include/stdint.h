/* Stands in for the system's header while jextract runs. Linux defines int64_t as long, which has
 * 32 bits on Windows. These definitions give bindings that are right on every platform. */
typedef int int32_t;
typedef long long int64_t;
