#pragma once

#include <napi.h>

/** Exports the class `Factors`, which src-main/solver/linear/factorise.ts describes. */
void registerFactors(Napi::Env env, Napi::Object exports);
