#if defined(__x86_64__)
#define TARGET avx2
#define TARGET_FEATURES "avx2,bmi,bmi2,popcnt"
#define VECTOR_BYTES 32
#include "target.inc"
#endif
