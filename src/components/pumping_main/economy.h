// What a pumping main costs with each diameter: to build, and to run.
#pragma once

#include "design/line/state.h"
#include "design/pumps/pumps.h"

extern const Key ECONOMY_KEYS[];

typedef enum { COST_PRESENT, COST_YEARLY, COST_MONTHLY } CostMethod;
typedef enum { BILL_ABSORBED, BILL_INSTALLED, BILL_NAMEPLATE, BILL_LOSSES } EnergyBasis;

typedef struct {
    const Line *line;
    Component *station;
    const Section *keys;
    CostMethod method;
    EnergyBasis basis;
    Ref recovery; // the capital recovery factor, by year or by month
    Ref term, energy_price;
} Economy;

typedef struct {
    Ref pipe, equipment, investment, energy, total;
    Ref total_absorbed; // were energy billed as absorbed; NULL where it is
} Cost;

bool has_price(const Section *candidate);
// Costs are compared in the currency of `priced`, a candidate's row.
Economy economy_read(const Line *line, Component *station, const Section *priced);
// `lost` is all the head that is lost between the pump's sump and the delivery.
Cost economy_cost(const Economy *economy, const LineLoss *loss, const PumpPower *power, Ref lost);
