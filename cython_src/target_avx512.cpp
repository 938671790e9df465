#if defined(__x86_64__)
#define TARGET avx512
#define TARGET_FEATURES "avx2,bmi,bmi2,popcnt,avx512f,avx512bw,avx512dq,avx512vl,avx512vpopcntdq,avx512bitalg"
#define VECTOR_BYTES 64
#include "target.inc"
#endif
