# The lexicon of src/template/expansion/lexicon.h: every word that the sources spell as a name.
# Included, this file adds the rule that makes it; run as a script, it is that rule.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  file(GLOB_RECURSE lexicon_sources CONFIGURE_DEPENDS src/*.c src/*.h)
  set(lexicon ${CMAKE_BINARY_DIR}/lexicon_words.c)
  add_custom_command(OUTPUT ${lexicon} DEPENDS ${lexicon_sources} ${CMAKE_CURRENT_LIST_FILE}
    COMMAND ${CMAKE_COMMAND} -Dfolder=${CMAKE_SOURCE_DIR}/src -Doutput=${lexicon}
            -P ${CMAKE_CURRENT_LIST_FILE}
    VERBATIM)
  target_sources(caudal_core PRIVATE ${lexicon})
  return()
endif()

cmake_policy(VERSION 3.16)
file(GLOB_RECURSE paths ${folder}/*.c ${folder}/*.h)
set(words)
foreach(path ${paths})
  file(READ ${path} text)
  string(REGEX MATCHALL "\"[a-z_%][a-z0-9_%*.|]*\"" literals "${text}")
  list(APPEND words ${literals})
endforeach()

# «"obra_%.*s.costo"» gives «obra_%» and «costo», and a suffix «"_minimo"» gives «%_minimo».
string(REPLACE "\"_" "\"%_" words "${words}")
string(REGEX REPLACE "%(\\.\\*)?s" "%" words "${words}")
string(REGEX REPLACE "%[0-9]*(zu|d)" "#" words "${words}")
string(REGEX REPLACE "[\".|]" ";" words "${words}")
list(FILTER words INCLUDE REGEX "^[a-z0-9_%#]+$")
list(REMOVE_DUPLICATES words)
list(SORT words)
set(patterns ${words})
list(FILTER words EXCLUDE REGEX "[%#]")
list(FILTER patterns INCLUDE REGEX "[%#]")
list(FILTER patterns INCLUDE REGEX "[a-z][a-z]|_#") # any other would take every name
list(LENGTH words count)
list(JOIN words "\",\n    \"" words)
list(JOIN patterns "\",\n    \"" patterns)

file(WRITE ${output} "// Made by cmake/Lexicon.cmake.
#include \"template/expansion/lexicon.h\"

const char *const LEXICON_WORDS[] = {\n    \"${words}\"};
const size_t LEXICON_SIZE = ${count};
const char *const LEXICON_PATTERNS[] = {\n    \"${patterns}\",\n    NULL};
")
