// A Spanish noun, with what the words around it need in order to agree.
#pragma once

#include <stdbool.h>

typedef struct {
    const char *singular, *plural; // in lower case: «línea de impulsión», «líneas de impulsión»
    bool feminine;
} Noun;
