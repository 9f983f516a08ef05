// A Spanish noun, with what the words around it need in order to agree.
//
//   noun_phrase(arena, tank, "Con {el} casi {vacío|vacía} falta presión {al} de abajo")
#pragma once

#include "base/str.h"

typedef struct {
    const char *singular, *plural; // in lower case: «línea de impulsión», «líneas de impulsión»
    bool feminine;
} Noun;

// `pattern`, with each of these in place of its name in braces:
//
//   {uno}     tanque       cisterna         agua           {varios}  tanques
//   {el}      el tanque    la cisterna      el agua        {los}     los tanques, las aguas
//   {un}      un tanque    una cisterna     un agua
//   {del}     del tanque   de la cisterna   del agua
//   {al}      al tanque    a la cisterna    al agua
//   {a|b}     a            b                b              for an adjective or a pronoun
//
// {Uno}, {El}… start with a capital. Anything else stays as it is. The noun is a user's text, so
// the result must not be used as a format.
const char *noun_phrase(Arena *arena, Noun noun, const char *pattern);
// «un pozo», «dos pozos», «12 pozos».
const char *noun_count(Arena *arena, Noun noun, size_t count);

// Whether its singular takes «el» and «un»: a masculine one, or a feminine one like «agua».
bool noun_takes_el(Arena *arena, Noun noun);
