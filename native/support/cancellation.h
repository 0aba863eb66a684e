#pragma once

#include <cstdint>
#include <exception>

struct Cancelled : std::exception {
  const char* what() const noexcept override { return "Cancelled."; }
};

/** A flag in shared memory that another JavaScript thread may set at any moment. */
struct CancelFlag {
  const volatile std::int32_t* flag = nullptr;

  void check() const {
    if (flag && *flag) throw Cancelled();
  }
};
