// The arithmetic that training spends its time in, as a Node addon. It is in C because wide vectors make it several
// times as quick as WebAssembly. Each argument is a count, or a place in the one array of floats.
#include <node_api.h>
#include <stdint.h>

// Vectors wider than the processor's own are many times slower, and a block's sums must fit its registers.
#if defined(__AVX512F__)
#define LANES 16
#define ROWS 8
#elif defined(__AVX2__)
#define LANES 8
#define ROWS 4
#else
#define LANES 4
#define ROWS 4
#endif
typedef float Lanes __attribute__((vector_size(4 * LANES), aligned(4)));
typedef int32_t Mask __attribute__((vector_size(4 * LANES), aligned(4)));

static float *heap;

static void readNumbers(napi_env env, napi_callback_info info, size_t count, int64_t *numbers) {
  napi_value values[10];
  napi_get_cb_info(env, info, &count, values, NULL, NULL);
  for (size_t i = 0; i < count; i++) napi_get_value_int64(env, values[i], &numbers[i]);
}

static napi_value attach(napi_env env, napi_callback_info info) {
  size_t count = 1;
  napi_value buffer;
  napi_get_cb_info(env, info, &count, &buffer, NULL, NULL);
  napi_get_arraybuffer_info(env, buffer, (void **)&heap, NULL);
  return NULL;
}

// `ROWS` rows of `wide` vectors of a product, summed in registers.
static inline __attribute__((always_inline)) void multiplyBlock(float *c, int64_t cRow, const float *a, int64_t aRow,
    int64_t aStep, const float *b, int64_t bRow, int64_t depth, int wide) {
  Lanes sums[ROWS][2] = {0};
  for (int64_t k = 0; k < depth; k++, a += aStep, b += bRow) {
#pragma GCC unroll 8
    for (int row = 0; row < ROWS; row++) {
      for (int part = 0; part < wide; part++) sums[row][part] += a[row * aRow] * ((const Lanes *)b)[part];
    }
  }
#pragma GCC unroll 8
  for (int row = 0; row < ROWS; row++) {
    for (int part = 0; part < wide; part++) ((Lanes *)(c + row * cRow))[part] += sums[row][part];
  }
}

// c += a × b. Rows come in multiples of 8, and columns of 16. Rows of c may overlap.
static napi_value multiply(napi_env env, napi_callback_info info) {
  enum { C, C_ROW, A, A_ROW, A_STEP, B, B_ROW, ROW_COUNT, COLUMN_COUNT, DEPTH };
  int64_t n[10];
  readNumbers(env, info, 10, n);
  for (int64_t row = 0; row < n[ROW_COUNT]; row += ROWS) {
    for (int64_t column = 0; column < n[COLUMN_COUNT]; column += 2 * LANES) {
      float *c = heap + n[C] + row * n[C_ROW] + column;
      const float *a = heap + n[A] + row * n[A_ROW], *b = heap + n[B] + column;
      if (column + LANES < n[COLUMN_COUNT]) multiplyBlock(c, n[C_ROW], a, n[A_ROW], n[A_STEP], b, n[B_ROW], n[DEPTH], 2);
      else multiplyBlock(c, n[C_ROW], a, n[A_ROW], n[A_STEP], b, n[B_ROW], n[DEPTH], 1);
    }
  }
  return NULL;
}

// Sets every row of a matrix to one vector.
static napi_value broadcast(napi_env env, napi_callback_info info) {
  enum { MATRIX, VECTOR, ROW_COUNT, COLUMN_COUNT };
  int64_t n[4];
  readNumbers(env, info, 4, n);
  Lanes *matrix = (Lanes *)(heap + n[MATRIX]), *vector = (Lanes *)(heap + n[VECTOR]);
  for (int64_t row = 0; row < n[ROW_COUNT]; row++) {
    for (int64_t part = 0; part < n[COLUMN_COUNT] / LANES; part++) *matrix++ = vector[part];
  }
  return NULL;
}

// Adds every row of a matrix to one vector.
static napi_value sumRows(napi_env env, napi_callback_info info) {
  enum { VECTOR, MATRIX, ROW_COUNT, COLUMN_COUNT };
  int64_t n[4];
  readNumbers(env, info, 4, n);
  for (int64_t column = 0; column < n[COLUMN_COUNT]; column += LANES) {
    Lanes sum = {0};
    for (int64_t row = 0; row < n[ROW_COUNT]; row++) sum += *(Lanes *)(heap + n[MATRIX] + row * n[COLUMN_COUNT] + column);
    *(Lanes *)(heap + n[VECTOR] + column) += sum;
  }
  return NULL;
}

// Zeroes each value whose gate is not above 0.
static napi_value gate(napi_env env, napi_callback_info info) {
  enum { VALUES, GATES, COUNT };
  int64_t n[3];
  readNumbers(env, info, 3, n);
  for (int64_t at = 0; at < n[COUNT]; at += LANES)
    *(Mask *)(heap + n[VALUES] + at) &= *(Lanes *)(heap + n[GATES] + at) > 0;
  return NULL;
}

NAPI_MODULE_INIT() {
  napi_property_descriptor functions[] = {
    {.utf8name = "attach", .method = attach},   {.utf8name = "multiply", .method = multiply},
    {.utf8name = "broadcast", .method = broadcast}, {.utf8name = "sumRows", .method = sumRows},
    {.utf8name = "gate", .method = gate},
  };
  napi_define_properties(env, exports, sizeof functions / sizeof *functions, functions);
  return exports;
}
