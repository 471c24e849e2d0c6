/* A Node addon for the system calls that Node lacks or makes slowly. addon.ts says what each function does. */
#include <errno.h>
#include <stddef.h>
#include <string.h>
#include <unistd.h>

#include "settings.h"

/* Node-API is stable, and Node's headers are often not installed. So this declares the part that it needs. */
typedef struct env *napi_env;
typedef struct value *napi_value;
typedef struct call *napi_callback_info;
typedef napi_value (*napi_callback)(napi_env, napi_callback_info);
int napi_get_cb_info(napi_env, napi_callback_info, size_t *count, napi_value *arguments, napi_value *self, void **data);
int napi_get_value_int32(napi_env, napi_value, int *result);
int napi_get_buffer_info(napi_env, napi_value, void **bytes, size_t *length);
int napi_create_int32(napi_env, int number, napi_value *result);
int napi_create_string_latin1(napi_env, const char *text, size_t length, napi_value *result);
int napi_create_function(napi_env, const char *name, size_t length, napi_callback, void *data, napi_value *result);
int napi_set_named_property(napi_env, napi_value object, const char *name, napi_value);
int napi_throw_error(napi_env, const char *code, const char *message);

/* Each function takes a descriptor and a buffer. Given anything else, its system call fails. */
struct arguments {
  int descriptor;
  void *bytes;
  size_t length;
};

static struct arguments arguments_of(napi_env env, napi_callback_info call) {
  struct arguments found = {-1, NULL, 0};
  size_t count = 2;
  napi_value values[2];
  napi_get_cb_info(env, call, &count, values, NULL, NULL);
  napi_get_value_int32(env, values[0], &found.descriptor);
  napi_get_buffer_info(env, values[1], &found.bytes, &found.length);
  return found;
}

static napi_value read_waiting(napi_env env, napi_callback_info call) {
  struct arguments given = arguments_of(env, call);
  napi_value result = NULL;
  ssize_t length = read(given.descriptor, given.bytes, given.length);
  if (length < 0 && errno != EAGAIN && errno != EIO) napi_throw_error(env, NULL, strerror(errno));
  else napi_create_int32(env, length < 0 ? 0 : length, &result);
  return result;
}

static napi_value read_from_start(napi_env env, napi_callback_info call) {
  struct arguments given = arguments_of(env, call);
  napi_value result = NULL;
  ssize_t length = pread(given.descriptor, given.bytes, given.length, 0);
  if (length < 0) napi_throw_error(env, NULL, strerror(errno));
  else napi_create_string_latin1(env, given.bytes, length, &result);
  return result;
}

static napi_value pin_terminal_settings(napi_env env, napi_callback_info call) {
  struct arguments given = arguments_of(env, call);
  char numbers[64] = "";
  if (given.bytes && given.length < sizeof numbers) memcpy(numbers, given.bytes, given.length);
  if (pin_settings(given.descriptor, numbers) < 0) napi_throw_error(env, NULL, strerror(errno));
  return NULL;
}

static void export_function(napi_env env, napi_value exports, const char *name, napi_callback body) {
  napi_value function;
  napi_create_function(env, name, strlen(name), body, NULL, &function);
  napi_set_named_property(env, exports, name, function);
}

napi_value napi_register_module_v1(napi_env env, napi_value exports) {
  export_function(env, exports, "readWaiting", read_waiting);
  export_function(env, exports, "readFromStart", read_from_start);
  export_function(env, exports, "pinSettings", pin_terminal_settings);
  return exports;
}
