/* The Node-API face of bcrypt.c; src/addon.ts describes it. Arguments are checked and copied on the
 * calling thread, so the pool never touches JavaScript's memory. There is no global state, so any
 * number of worker threads can load it. */
#define NAPI_VERSION 8
#include <node_api.h>
#include <stdbool.h>
#include <stdlib.h>

#include "bcrypt.h"
#include "wipe.h"

#define INVALID_JOB "LANES_INVALID_JOB"
#define FAILED "LANES_FAILED"

#define QUOTE(text) #text
#define TEXT_OF(macro) QUOTE(macro)

typedef struct {
  unsigned cost;
  uint32_t count;
  bcrypt_job jobs[BCRYPT_LANES];
  uint8_t digests[BCRYPT_LANES * BCRYPT_DIGEST_BYTES];
  napi_deferred deferred;
  napi_async_work work;
} batch;

/* Throws, unless a getter among the arguments already has. Always returns false. */
static bool refuse(napi_env env, const char *message) {
  bool pending = false;
  napi_is_exception_pending(env, &pending);
  if (!pending) napi_throw_type_error(env, INVALID_JOB, message);
  return false;
}

/* Copies the Uint8Array `object[name]`, if it fits. No JavaScript runs between finding its bytes
 * and copying them, so nothing can detach or shrink it meanwhile. */
static bool read_bytes(napi_env env, napi_value object, const char *name, uint8_t *target,
                       size_t capacity, size_t *length) {
  napi_value value;
  napi_typedarray_type type;
  void *bytes;
  if (napi_get_named_property(env, object, name, &value) != napi_ok ||
      napi_get_typedarray_info(env, value, &type, length, &bytes, NULL, NULL) != napi_ok ||
      type != napi_uint8_array || *length > capacity) {
    return false;
  }
  /* An empty array may have a null pointer, which memcpy must not be given. */
  if (*length > 0) memcpy(target, bytes, *length);
  return true;
}

static bool read_job(napi_env env, napi_value jobs, uint32_t index, bcrypt_job *job) {
  napi_value object;
  napi_valuetype type;
  size_t salt_length;
  if (napi_get_element(env, jobs, index, &object) != napi_ok ||
      napi_typeof(env, object, &type) != napi_ok || type != napi_object) {
    return refuse(env, "A job must be an object");
  }
  if (!read_bytes(env, object, "key", job->key, sizeof job->key, &job->key_length)) {
    return refuse(env,
                  "A key must be a Uint8Array of at most " TEXT_OF(BCRYPT_MAX_KEY_BYTES) " bytes");
  }
  if (!read_bytes(env, object, "salt", job->salt, sizeof job->salt, &salt_length) ||
      salt_length != sizeof job->salt) {
    return refuse(env, "A salt must be a Uint8Array of " TEXT_OF(BCRYPT_SALT_BYTES) " bytes");
  }
  return true;
}

static bool read_arguments(napi_env env, napi_callback_info info, batch *self) {
  size_t argc = 2;
  napi_value argv[2];
  double cost;
  /* The range is tested before the cast, and in a form that NaN fails. */
  if (napi_get_cb_info(env, info, &argc, argv, NULL, NULL) != napi_ok ||
      napi_get_value_double(env, argv[0], &cost) != napi_ok ||
      !(cost >= BCRYPT_MIN_COST && cost <= BCRYPT_MAX_COST) || cost != (unsigned)cost) {
    return refuse(env, "The cost must be an integer from " TEXT_OF(BCRYPT_MIN_COST)
                       " to " TEXT_OF(BCRYPT_MAX_COST));
  }
  self->cost = (unsigned)cost;

  if (napi_get_array_length(env, argv[1], &self->count) != napi_ok || self->count < 1 ||
      self->count > BCRYPT_LANES) {
    return refuse(env, "Expected an array of 1 to " TEXT_OF(BCRYPT_LANES) " jobs");
  }
  for (uint32_t i = 0; i < self->count; i++) {
    if (!read_job(env, argv[1], i, &self->jobs[i])) return false;
  }
  return true;
}

static void free_batch(napi_env env, batch *self) {
  if (self->work != NULL) napi_delete_async_work(env, self->work);
  wipe(self, sizeof *self);
  free(self);
}

/* Returns NULL with an exception pending if the arguments are bad or memory is short. */
static batch *new_batch(napi_env env, napi_callback_info info) {
  batch *self = calloc(1, sizeof *self);
  if (self == NULL) {
    napi_throw_error(env, FAILED, "Out of memory");
    return NULL;
  }
  if (!read_arguments(env, info, self)) {
    free_batch(env, self);
    return NULL;
  }
  return self;
}

/* The keys go at once, since a busy event loop may take a while to collect the result. */
static void run_batch(napi_env env, void *data) {
  batch *self = data;
  (void)env;
  bcrypt_hash(self->jobs, self->count, self->cost, self->digests);
  wipe(self->jobs, sizeof self->jobs);
}

static napi_status copy_digests(napi_env env, const batch *self, napi_value *buffer) {
  return napi_create_buffer_copy(env, self->count * BCRYPT_DIGEST_BYTES, self->digests, NULL,
                                 buffer);
}

static void reject_batch(napi_env env, const batch *self) {
  napi_value ignored, code, message, error;
  napi_get_and_clear_last_exception(env, &ignored);
  if (napi_create_string_utf8(env, FAILED, NAPI_AUTO_LENGTH, &code) == napi_ok &&
      napi_create_string_utf8(env, "Node could not complete the hashes", NAPI_AUTO_LENGTH,
                              &message) == napi_ok &&
      napi_create_error(env, code, message, &error) == napi_ok) {
    napi_reject_deferred(env, self->deferred, error);
  }
}

/* In a worker that is being terminated these calls fail, and only the freeing matters. */
static void settle_batch(napi_env env, napi_status status, void *data) {
  batch *self = data;
  napi_value digests;
  if (status == napi_ok && copy_digests(env, self, &digests) == napi_ok) {
    napi_resolve_deferred(env, self->deferred, digests);
  } else {
    reject_batch(env, self);
  }
  free_batch(env, self);
}

static napi_value hash(napi_env env, napi_callback_info info) {
  napi_value promise, name;
  batch *self = new_batch(env, info);
  if (self == NULL) return NULL;

  if (napi_create_promise(env, &self->deferred, &promise) != napi_ok) {
    free_batch(env, self);
    napi_throw_error(env, FAILED, "Node could not start the hashes");
    return NULL;
  }
  if (napi_create_string_utf8(env, "passfield:lanes", NAPI_AUTO_LENGTH, &name) != napi_ok ||
      napi_create_async_work(env, NULL, name, run_batch, settle_batch, self, &self->work) !=
          napi_ok ||
      napi_queue_async_work(env, self->work) != napi_ok) {
    settle_batch(env, napi_generic_failure, self);
  }
  return promise;
}

static napi_value hash_sync(napi_env env, napi_callback_info info) {
  napi_value digests = NULL;
  batch *self = new_batch(env, info);
  if (self == NULL) return NULL;

  run_batch(env, self);
  if (copy_digests(env, self, &digests) != napi_ok) {
    napi_throw_error(env, FAILED, "Node could not complete the hashes");
  }
  free_batch(env, self);
  return digests;
}

NAPI_MODULE_INIT() {
  napi_value lanes;
  if (napi_create_uint32(env, BCRYPT_LANES, &lanes) != napi_ok) return NULL;

  const napi_property_descriptor members[] = {
      {.utf8name = "lanes", .value = lanes, .attributes = napi_enumerable},
      {.utf8name = "hash", .method = hash, .attributes = napi_enumerable},
      {.utf8name = "hashSync", .method = hash_sync, .attributes = napi_enumerable},
  };
  napi_define_properties(env, exports, sizeof members / sizeof *members, members);
  return exports;
}
