#include "output/json/network_json.h"

#include <math.h>
#include <string.h>

// A week of a town's network is millions of numbers, so they do not go through printf.
enum { DECIMALS_KEPT = 4, SCALE = 10000, ROOM_PER_ELEMENT = 160 };
#define LARGEST_PRINTED 1e14

struct NetworkJson {
    Arena *arena;
    const Network *network;
    JsonSink sink;
    Str *node_keys, *link_keys;
    char *text; // room for one time
    bool started;
};

static void emit(const NetworkJson *json, Str text) {
    json->sink.write(json->sink.context, text.data, text.size);
}

static Str quoted(Arena *arena, Str text) {
    Buffer json = {arena};
    buffer_add_byte(&json, '"');
    for (size_t i = 0; i < text.size; i++) {
        unsigned char byte = (unsigned char)text.data[i];
        if (byte < ' ' || byte == '"' || byte == '\\')
            buffer_format(&json, "\\u%04x", byte);
        else
            buffer_add_byte(&json, (char)byte);
    }
    buffer_add_byte(&json, '"');
    return buffer_str(&json);
}

NetworkJson *network_json_begin(Arena *arena, const Network *network, JsonSink sink) {
    NetworkJson *json = NEW(arena, NetworkJson);
    *json = (NetworkJson){arena, network, sink, NEW_ARRAY(arena, Str, network->nodes.count),
                          NEW_ARRAY(arena, Str, network->links.count)};
    size_t room = ROOM_PER_ELEMENT;
    VEC_EACH (i, network->nodes) {
        json->node_keys[i] = quoted(arena, network->nodes.items[i].id);
        room += json->node_keys[i].size + ROOM_PER_ELEMENT;
    }
    VEC_EACH (k, network->links) {
        json->link_keys[k] = quoted(arena, network->links.items[k].id);
        room += json->link_keys[k].size + ROOM_PER_ELEMENT;
    }
    json->text = NEW_ARRAY(arena, char, room);
    emit(json, S("{\"tiempos\":["));
    return json;
}

static inline char *put(char *at, Str text) {
    memcpy(at, text.data, text.size);
    return at + text.size;
}

static char *put_number(char *at, double value) {
    if (!(fabs(value) < LARGEST_PRINTED))
        return put(at, S("null"));
    uint64_t scaled = (uint64_t)(fabs(value) * SCALE + 0.5), whole = scaled / SCALE;
    *at = '-';
    at += value < 0 && scaled > 0;
    for (uint64_t rest = whole; rest >= 10; rest /= 10)
        at++;
    char *digit = at++;
    do
        *digit-- = (char)('0' + whole % 10);
    while ((whole /= 10) > 0);
    *at = '.';
    unsigned fraction = (unsigned)(scaled % SCALE);
    for (int i = DECIMALS_KEPT; i > 0; i--, fraction /= 10)
        at[i] = (char)('0' + fraction % 10);
    return at + DECIMALS_KEPT + 1;
}

static char *put_node(const NetworkJson *json, char *at, const NetState *state, size_t i) {
    double head = state->supply[i] == NET_STARVED ? NAN : state->head[i];
    at = put_number(put(put(at, json->node_keys[i]), S(":{\"carga\":")), head);
    at = put_number(put(at, S(",\"presion\":")), head - json->network->nodes.items[i].elevation);
    if (state->supply[i] != NET_SUPPLIED)
        at = put(at, S(",\"aislado\":true"));
    return put(at, S("},"));
}

static char *put_link(const NetworkJson *json, char *at, const NetState *state, size_t k) {
    at = put_number(put(put(at, json->link_keys[k]), S(":{\"caudal\":")), state->flow[k] * 1000);
    if (state->status[k] != NET_OPEN)
        at = put(at, state->status[k] == NET_CLOSED ? S(",\"estado\":\"cerrado\"")
                                                    : S(",\"estado\":\"activo\""));
    return put(at, S("},"));
}

void network_json_add(NetworkJson *json, const NetState *state) {
    char *at = json->text;
    at += snprintf(at, ROOM_PER_ELEMENT, "%s\n{\"t\":%ld,\"valido\":%s,\"nudos\":{",
                   json->started ? "," : "", state->time, state->valid ? "true" : "false");
    json->started = true;
    VEC_EACH (i, json->network->nodes)
        at = put_node(json, at, state, i);
    at = put(at - (json->network->nodes.count > 0), S("},\"tramos\":{"));
    VEC_EACH (k, json->network->links)
        at = put_link(json, at, state, k);
    at = put(at - (json->network->links.count > 0), S("}}"));
    emit(json, (Str){json->text, (size_t)(at - json->text)});
}

static void put_messages(NetworkJson *json, const Diagnostics *diagnostics, const char *key,
                         Severity severity) {
    Strs messages = {0};
    VEC_EACH (i, diagnostics->list)
        if (diagnostics->list.items[i].severity == severity)
            VEC_PUSH(json->arena, messages,
                     quoted(json->arena, diagnostics->list.items[i].message));
    emit(json, str_format(json->arena, ",\"%s\":[%.*s]", key,
                          SV(str_join(json->arena, messages, S(",")))));
}

void network_json_end(NetworkJson *json, const Diagnostics *diagnostics) {
    emit(json, diagnostics->errors == 0 ? S("\n],\"valido\":true") : S("\n],\"valido\":false"));
    put_messages(json, diagnostics, "errores", SEVERITY_ERROR);
    put_messages(json, diagnostics, "advertencias", SEVERITY_WARNING);
    emit(json, S("}\n"));
}
