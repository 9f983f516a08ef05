// The arithmetic that all parts of a budget share: exact, and cut to what a spreadsheet can hold.
#pragma once

#include "costs/model/model.h"

#define MONEY(text) ((Label){text, "M", "¤", DECIMALS(2)})
#define QUANTITY(text, count) ((Label){text, "Q", "", DECIMALS(count)})

extern const Formula PARTIAL;    // quantity × price, to the cent
extern const Formula PERCENTAGE; // rate × base, to the cent
extern const Formula REMAINDER;  // whole − part
extern const Formula SHARE;      // part / whole, and 0 of nothing

// As `aggregate`, for any number of terms: a long one is made of parts that Excel can take.
Ref gather(const Scope *scope, const char *name, Label label, Function function, Refs terms);
#define add_up(scope, name, label, terms) gather(scope, name, label, FN_SUM, terms)

typedef struct {
    Ref first, second; // `second` may be NULL
} Product;
typedef VEC(Product) Products;

// Σ first × second on the numbers shown, rounded to the decimals of `label`.
Ref add_products(const Scope *scope, const char *name, Label label, Products terms);
// The product of `factors`, rounded likewise. NULL factors are left out; one must be there.
Ref multiply(const Scope *scope, const char *name, Label label, const Ref *factors, size_t count);
Expr *rounded_tree(Units *units, Expr *tree, int decimals);

// A number as a table or a library gives it, before it enters the ledger.
typedef struct {
    bool given, assumed;
    double number;
    const Currency *currency; // of money
    int decimals;
    Origin origin;
    Span span;
    Str source;
} GivenAmount;

// A row's cell: money in its own currency, anything else in SI.
GivenAmount amount_in(const Section *row, const char *column);
// NULL when it is not given. `label.unit` must be an SI unit.
Ref enter_number(const Scope *scope, const char *name, Label label, GivenAmount amount);
// Always in the project's currency: foreign money enters as «NAME_original» and is converted.
Ref enter_money(const Scope *scope, const char *name, const char *label, GivenAmount amount);
// Reports, once, a currency that has no exchange rate.
bool has_rate(const Scope *scope, const Currency *currency);
// An amount in another currency. One of the two must be the project's.
Ref exchanged(const Scope *scope, const char *name, const char *label, Ref amount,
              const Currency *currency);
// The engineer has fixed its value, so that it no longer rests on what stood behind it.
bool is_overridden(Ref entry);

// Ends a table with a row that has `label` in column number `column`, and `amount` in the last.
void put_total_row(Table *table, const char *label, size_t column, Ref amount);
void put_blanks(Table *table, size_t count);
