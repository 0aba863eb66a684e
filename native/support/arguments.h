// Checked views of JavaScript's arguments. JavaScript owns the memory, so a view lasts for one call.
#pragma once

#include <napi.h>

#include <cstdint>
#include <span>
#include <string>
#include <type_traits>
#include <utility>

template <class Element>
constexpr std::pair<napi_typedarray_type, const char*> typedArrayKind() {
  if constexpr (std::is_same_v<Element, double>) return {napi_float64_array, "Float64Array"};
  else if constexpr (std::is_same_v<Element, float>) return {napi_float32_array, "Float32Array"};
  else if constexpr (std::is_same_v<Element, std::uint32_t>) return {napi_uint32_array, "Uint32Array"};
  else if constexpr (std::is_same_v<Element, std::int32_t>) return {napi_int32_array, "Int32Array"};
  else {
    static_assert(std::is_same_v<Element, std::uint8_t>);
    return {napi_uint8_array, "Uint8Array"};
  }
}

/** The elements of a typed array, as in `arrayOf<const double>(info[0], "u")`. Throws TypeError for anything else. */
template <class Element>
std::span<Element> arrayOf(const Napi::Value& value, const char* name) {
  const auto [expected, typeName] = typedArrayKind<std::remove_const_t<Element>>();
  napi_typedarray_type type;
  std::size_t length;
  void* data;
  if (napi_get_typedarray_info(value.Env(), value, &type, &length, &data, nullptr, nullptr) != napi_ok ||
      type != expected) {
    throw Napi::TypeError::New(value.Env(), std::string(name) + " must be of type " + typeName + ".");
  }
  return {static_cast<Element*>(data), length};
}

/** Also throws RangeError unless the array has exactly this length. */
template <class Element>
std::span<Element> arrayOf(const Napi::Value& value, const char* name, std::size_t length) {
  const std::span<Element> array = arrayOf<Element>(value, name);
  if (array.size() != length) {
    throw Napi::RangeError::New(value.Env(), std::string(name) + " has " + std::to_string(array.size()) +
                                                 " entries, where " + std::to_string(length) + " are needed.");
  }
  return array;
}

/** A Uint32Array whose every entry is below `limit`. It reads the whole array, so check once, not at each iteration. */
inline std::span<const std::uint32_t> indicesOf(const Napi::Value& value, const char* name, std::size_t limit) {
  const auto indices = arrayOf<const std::uint32_t>(value, name);
  for (const std::uint32_t index : indices) {
    if (index < limit) continue;
    throw Napi::RangeError::New(value.Env(), std::string(name) + " holds " + std::to_string(index) +
                                                 ", which is not below " + std::to_string(limit) + ".");
  }
  return indices;
}

inline double numberOf(const Napi::Value& value, const char* name) {
  if (!value.IsNumber()) throw Napi::TypeError::New(value.Env(), std::string(name) + " must be a number.");
  return value.As<Napi::Number>().DoubleValue();
}

inline Napi::Object objectOf(const Napi::Value& value, const char* name) {
  if (!value.IsObject()) throw Napi::TypeError::New(value.Env(), std::string(name) + " must be an object.");
  return value.As<Napi::Object>();
}
