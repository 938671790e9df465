#define TARGET portable
#define VECTOR_BYTES 16
#include "target.inc"
