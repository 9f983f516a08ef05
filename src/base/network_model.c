#include "base/network_model.h"

#include "base/constants.h"
#include "base/number.h"

#include <math.h>

// From the EPANET 2.2 manual, in feet and seconds.
#define EPANET_HAZEN_WILLIAMS 4.727
#define EPANET_FLOW_EXPONENT 1.852
#define EPANET_DIAMETER_EXPONENT 4.871
#define EPANET_GRAVITY 32.2
#define EPANET_VISCOSITY 1.1e-5

Network network_empty(void) {
    NetFriction friction = {
        .law = NET_HAZEN_WILLIAMS,
        .viscosity = EPANET_VISCOSITY * METRES_PER_FOOT * METRES_PER_FOOT,
        .gravity = EPANET_GRAVITY * METRES_PER_FOOT,
        .factor = EPANET_HAZEN_WILLIAMS * pow(METRES_PER_FOOT, EPANET_DIAMETER_EXPONENT) /
                  pow(NET_CFS, EPANET_FLOW_EXPONENT),
        .flow_exponent = EPANET_FLOW_EXPONENT,
        .diameter_exponent = EPANET_DIAMETER_EXPONENT,
        .colebrook_divisor = 3.7,
    };
    return (Network){
        .friction = friction,
        .times = {.step = NET_HOUR,
                  .rule_step = NET_HOUR / 10,
                  .pattern_step = NET_HOUR,
                  .report_step = NET_HOUR},
        .demand_factor = 1,
        .emitter_exponent = 0.5,
        .emitter_backflow = true,
        .full_pressure = 0.1,
        .pressure_exponent = 0.5,
    };
}

NetNode network_node(Str id, NetNodeKind kind, double elevation) {
    return (NetNode){.id = id,
                     .kind = kind,
                     .elevation = elevation,
                     .head_pattern = NET_NONE,
                     .tank.volume_curve = NET_NONE};
}

NetLink network_link(Str id, NetLinkKind kind, int from, int to) {
    return (NetLink){.id = id,
                     .kind = kind,
                     .from = from,
                     .to = to,
                     .status = network_is_valve(kind) ? NET_ACTIVE : NET_OPEN,
                     .setting = kind == NET_PUMP ? 1 : 0,
                     .curve = NET_NONE,
                     .speed_pattern = NET_NONE};
}

bool network_is_valve(NetLinkKind kind) {
    return kind != NET_PIPE && kind != NET_PUMP;
}

double network_velocity(const NetLink *link, double flow) {
    return link->kind == NET_PUMP ? NAN : fabs(flow) / (PI / 4 * link->diameter * link->diameter);
}

const char *network_link_noun(NetLinkKind kind) {
    static const char *const NOUNS[] = {
        [NET_PIPE] = "tubería",
        [NET_PUMP] = "bomba",
        [NET_PRV] = "válvula reductora",
        [NET_PSV] = "válvula sostenedora",
        [NET_PBV] = "válvula de rotura de carga",
        [NET_FCV] = "válvula limitadora de caudal",
        [NET_TCV] = "válvula de regulación",
        [NET_GPV] = "válvula de propósito general",
        [NET_PCV] = "válvula de posición",
    };
    return NOUNS[kind];
}

const char *network_node_noun(NetNodeKind kind) {
    static const char *const NOUNS[] = {
        [NET_JUNCTION] = "nudo", [NET_RESERVOIR] = "embalse", [NET_TANK] = "tanque"};
    return NOUNS[kind];
}

Str network_time_text(Arena *arena, long seconds) {
    long hours = seconds / NET_HOUR, minutes = seconds / 60 % 60;
    if (seconds % 60 == 0)
        return str_format(arena, "%ld:%02ld", hours, minutes);
    return str_format(arena, "%ld:%02ld:%02ld", hours, minutes, seconds % 60);
}
