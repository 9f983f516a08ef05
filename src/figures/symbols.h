// The small symbols of charts, profiles and plans. Each has its own outline, so none needs colour.
#pragma once

#include "figures/canvas.h"

typedef enum {
    SIGN_NONE,
    SIGN_DOT,
    SIGN_SQUARE,
    SIGN_TRIANGLE,
    SIGN_DIAMOND,
    SIGN_RING,
    SIGN_TARGET, // the point that matters
    SIGN_ARROW,
    SIGN_AIR_VALVE,
    SIGN_WASHOUT,
    SIGN_VALVE,
    SIGN_CHAMBER,
    SIGN_REDUCER,
    SIGN_INTAKE,
    SIGN_WELL,
    SIGN_PUMP,
    SIGN_TANK,
    SIGN_VESSEL,
    SIGN_COUNT
} Sign;

// Centred on `at`. Labels keep off it.
void sign_draw(Canvas *canvas, Sign sign, Point at, double radius, Colour colour);
