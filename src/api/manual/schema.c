// The JSON Schema (draft 7) of the project file, from the tables of keys, for editors to complete
// and check it. It knows each key by its usual spelling only, and leaves units to the program.
#include "api/manual/key_pages.h"
#include "input/keys/rule.h"
#include "output/json/json.h"
#include "study/study.h"

static void write_texts(Json *json, const char *name, const char *texts) {
    json_array(json, name, JSON_FLAT);
    for (Str rest = str_from(texts); rest.size > 0;)
        json_text(json, NULL, str_cut(&rest, '|'));
    json_end_array(json);
}

static void write_link(Json *json, const char *name, const char *definition) {
    json_object(json, name, JSON_FLAT);
    json_text(json, "$ref", str_format(json->text.arena, "#/definitions/%s", definition));
    json_end_object(json);
}

static void write_members(Json *json, const Key *keys, bool requiring);

static void write_choice(Json *json, const Key *key) {
    json_object(json, NULL, JSON_FLAT);
    json_array(json, "enum", JSON_FLAT);
    for (Str rest = str_from(key->kind == KEY_FLAG ? "sí|no" : key->choices); rest.size > 0;) {
        Str choice = str_cut(&rest, '|');
        double number = 0;
        if (number_parse(choice, &number)) // which is what YAML makes of it
            json_number(json, NULL, number);
        else
            json_text(json, NULL, choice);
    }
    json_end_array(json);
    json_end_object(json);
    write_link(json, NULL, key->kind == KEY_FLAG ? "valor" : "anotado");
}

// A section may also be the lone value of its first key.
static void write_section(Json *json, const Key *keys) {
    json_object(json, NULL, JSON_SPREAD);
    write_texts(json, "type", "object|array|string|number|boolean|null");
    write_members(json, keys, true);
    json_end_object(json);
}

static void write_rows(Json *json, const Key *key) {
    json_object(json, NULL, JSON_SPREAD);
    json_text(json, "type", S("array"));
    json_object(json, "items", JSON_SPREAD);
    write_members(json, key->keys, false);
    json_end_object(json);
    json_end_object(json);
}

static void write_forms(Json *json, const Key *key) {
    switch (key->kind) {
    case KEY_CHOICE:
    case KEY_FLAG:
        write_choice(json, key);
        break;
    case KEY_SECTION:
        write_section(json, key->keys);
        break;
    case KEY_TABLE:
        write_link(json, NULL, "tabla");
        write_rows(json, key);
        break;
    case KEY_QUANTITY:
    case KEY_WHOLE:
    case KEY_TEXT:
    case KEY_DATE:
    case KEY_FILE:
    case KEY_NODE:
    case KEY_INCLUDE:
        write_link(json, NULL, "valor");
        break;
    }
    if (key->many)
        write_link(json, NULL, "lista");
}

static bool is_system(const Key *key) {
    return key->kind == KEY_NODE && str_is(str_from(key->name), "sistema");
}

static void write_property(Json *json, const Key *key) {
    Arena *arena = json->text.arena;
    bool nested = key->kind == KEY_SECTION || key->kind == KEY_TABLE;
    json_object(json, key->name, nested ? JSON_SPREAD : JSON_FLAT);
    json_text(json, "description", key_description(arena, key));
    if (key->fallback)
        json_text(json, "default", str_from(key->fallback));
    if (key->example && key->example[0] != '{' && key->example[0] != '[') {
        json_array(json, "examples", JSON_FLAT);
        json_text(json, NULL, str_from(key->example));
        json_end_array(json);
    }
    if (is_system(key)) {
        write_link(json, "additionalProperties", "componente");
    } else if (key->kind != KEY_NODE) {
        json_array(json, "anyOf", nested ? JSON_SPREAD : JSON_FLAT);
        write_forms(json, key);
        json_end_array(json);
    }
    json_end_object(json);
}

static void write_members(Json *json, const Key *keys, bool requiring) {
    Keys list = keys_flatten(json->text.arena, keys);
    Strs required = {0};
    json_object(json, "properties", JSON_SPREAD);
    VEC_EACH (i, list) {
        const Key *key = list.items[i];
        write_property(json, key);
        if (requiring && key->required && !key->norm && !key->fallback)
            VEC_PUSH(json->text.arena, required, str_from(key->name));
    }
    json_end_object(json);
    if (required.count > 0)
        write_texts(json, "required",
                    str_cstr(json->text.arena, str_join(json->text.arena, required, S("|"))));
    json_flag(json, "additionalProperties", false);
}

// {"properties": {"tipo": {"enum": […]}}, "required": ["tipo"]}, inside an open object.
static void write_type_among(Json *json, const char *names) {
    json_object(json, "properties", JSON_FLAT);
    json_object(json, "tipo", JSON_FLAT);
    write_texts(json, "enum", names);
    json_end_object(json);
    json_end_object(json);
    write_texts(json, "required", "tipo");
}

static void write_component_definition(Json *json, const Registry *registry) {
    Arena *arena = json->text.arena;
    ComponentTypes types = registry_types(arena, registry);
    Strs names = {0};
    json_object(json, "componente", JSON_SPREAD);
    json_array(json, "allOf", JSON_SPREAD);
    VEC_EACH (i, types) {
        const ComponentType *type = types.items[i];
        VEC_PUSH(arena, names, str_from(type->name));
        json_object(json, NULL, JSON_SPREAD);
        json_object(json, "if", JSON_FLAT);
        write_type_among(json, type->name);
        json_end_object(json);
        json_object(json, "then", JSON_SPREAD);
        json_text(json, "description", str_from(type->help));
        write_members(json, registry_keys(arena, registry, type), true);
        json_end_object(json);
        json_end_object(json);
    }
    json_end_array(json);
    json_text(json, "type", S("object"));
    write_type_among(json, str_cstr(arena, str_join(arena, names, S("|"))));
    json_end_object(json);
}

static void write_definitions(Json *json, const Registry *registry) {
    json_object(json, "definitions", JSON_SPREAD);
    json_object(json, "valor", JSON_SPREAD);
    write_texts(json, "type", "string|number|boolean|null|object");
    write_members(json, VALUE_KEYS, true);
    json_end_object(json);
    json_object(json, "anotado", JSON_FLAT);
    write_texts(json, "type", "string|null|object");
    json_text(json, "pattern", S("\\(supuest[oa]s?\\)$"));
    write_texts(json, "required", "valor");
    json_end_object(json);
    json_object(json, "lista", JSON_FLAT);
    json_text(json, "type", S("array"));
    json_end_object(json);
    json_object(json, "tabla", JSON_SPREAD);
    write_texts(json, "type", "string|object|null");
    json_object(json, "properties", JSON_SPREAD);
    for (const Key *key = TABLE_KEYS; key->name; key++)
        write_property(json, key);
    json_end_object(json);
    json_end_object(json);
    write_component_definition(json, registry);
    json_end_object(json);
}

const char *caudal_schema(CaudalSession *session) {
    Json json = {{session->arena}};
    json_object(&json, NULL, JSON_SPREAD);
    json_text(&json, "$schema", S("http://json-schema.org/draft-07/schema#"));
    json_text(&json, "title", S("Proyecto de caudal"));
    json_text(&json, "type", S("object"));
    write_members(&json, PROJECT_KEYS, true);
    write_definitions(&json, session->registry);
    json_end_object(&json);
    return str_cstr(session->arena, json_finish(&json));
}
