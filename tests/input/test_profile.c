// Projected coordinates are from Snyder's series, and lengths from the ellipsoid's radii of
// curvature, both worked out apart from this program.
#include "support/reading.h"

#include "input/section/profile.h"
#include "input/utm.h"

static const Key KEYS[] = {
    {"perfil", KEY_TABLE, "Perfil", .keys = PROFILE_COLUMNS, .numbered = true, .survey = true},
    {0}};

static Survey survey_of(const Desk *desk, const char *value, const char *text) {
    if (text)
        desk_write(desk, "p.txt", str_from(text));
    Str yaml = str_format(desk->arena, "perfil: %s", value);
    return profile_read(desk_read(desk, yaml.data, KEYS), "perfil");
}

static void points_project_to_utm(void **state) {
    (void)state;
    UtmPoint south = utm_project(utm_zone(-11.0234, -77.6436), -11.0234, -77.6436);
    assert_near(south.east, 211130.128, 0.002);
    assert_near(south.north, 8780158.291, 0.002);
    UtmPoint north = utm_project(utm_zone(12.18, -86.04), 12.18, -86.04);
    assert_near(north.east, 604439.358, 0.002);
    assert_near(north.north, 1346642.424, 0.002);
}

static void station_points_give_horizontal_distances(void **state) {
    static const char *const FORMS[][2] = {
        {"p.txt", "Punto,Este,Norte,Cota\n1,600000,1300000,40\n2,600030,1300040,42\n"
                  "2,600030,1300040,42\n3,600150,1300090,45\n"},
        {"p.txt",
         "P\tY\tX\tZ\r1\t1300000\t600000\t40\r2\t1300040\t600030\t42\r3\t1300090\t600150\t45\r"},
        {"p.txt", "PUNTO;COORDENADAS UTM;;COTA\n;ESTE;NORTE;(msnm)\n1;600000;1300000;40\n"
                  "2;600030;1300040;42\n3;600150;1300090;45\n"},
        {"{archivo: p.txt, columnas: [punto, norte, este, cota, codigo]}",
         "1,1300000,600000,40,TN\n2,1300040,600030,42,TN\n3,1300090,600150,45,EJE\n"},
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Desk *desk = desk_create(*state);
        Survey survey = survey_of(desk, FORMS[i][0], FORMS[i][1]);
        assert_silent(desk);
        assert_true(survey.points.count == 3 && survey.located && survey.measured);
        assert_near(survey.points.items[2].chainage, 50 + 130, 1e-9);
        assert_near(survey.points.items[2].east, 600150, 0);
        assert_str(survey.points.items[2].name, "3");
    }
}

static const char KML[] =
    "<kml xmlns='http://www.opengis.net/kml/2.2'><Document><name>Obra</name>"
    "<Placemark><name>Pozo</name><Point><coordinates>-77.6,-11,9</coordinates></Point></Placemark>"
    "<Placemark><name>Eje</name><LineString><coordinates>\n -77.6436,-11.0234,10\n"
    " -77.64, -11.02, 20 "
    "-77.63,-11.021,30\n</coordinates></LineString></Placemark></Document></kml>";

static void geographic_files_give_lengths_on_the_ground(void **state) {
    static const char *const FORMS[][2] = {
        {"p.txt", KML},
        {"p.kmz#eje", NULL},
        {"p.txt",
         "<?xml version='1.0' encoding='ISO-8859-1'?><gpx><trk><name>L\xEDnea</name><trkseg>"
         "<trkpt lat='-11.0234' lon='-77.6436'><ele>10</ele></trkpt></trkseg><trkseg>"
         "<trkpt lat='-11.02' lon='-77.64'><ele>20</ele></trkpt>"
         "<trkpt lat='-11.021' lon='-77.63'><ele>30</ele></trkpt></trkseg></trk></gpx>"},
        {"p.txt",
         "<kml><gx:Track><gx:coord>-77.6436 -11.0234 10</gx:coord><gx:coord>-77.64 -11.02 20"
         "</gx:coord><gx:coord>-77.63 -11.021 30</gx:coord></gx:Track></kml>"},
        {"p.txt",
         "Latitud;Longitud;Altitud\n-11,0234;-77,6436;10\n-11,02;-77,64;20\n-11,021;-77,63;30"},
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Desk *desk = desk_create(*state);
        desk_zip(desk, "p.kmz", (ProjectFile[]){{"doc.kml", KML}, {0}});
        Survey survey = survey_of(desk, FORMS[i][0], FORMS[i][1]);
        assert_silent(desk);
        assert_str(survey.zone, "18S");
        assert_int_equal(survey.points.count, 3);
        assert_near(survey.points.items[2].chainage, 1642.638, 0.03);
        assert_near(survey.points.items[2].level, 30, 0);
    }
}

static void what_is_not_a_profile_is_refused(void **state) {
    static const char *const CASES[][2] = {
        {"progresiva,cota\n0,1\n50,2\n40,3\n",
         "p.txt:4:1: error: la progresiva retrocede, de 50 a 40"},
        {"progresiva,cota\n0,1\n50,2\n50,3\n", "se repite con otra cota"},
        {"progresiva,cota\n0,1\n,2\n50,3\n", "falta «progresiva» en esta fila"},
        {"progresiva,cota\n0,1\n", "al menos dos puntos"},
        {"punto,cota\n1,1\n2,2\n", "no dice dónde está cada punto"},
        {"1,600000,1300000,40\n2,600030,1300040,42\n", "cuál es el este y cuál el norte"},
        {"este,norte\n600000,1300000\n600030,1300040\n", "falta la columna «cota»"},
        {"<kml><LineString><coordinates>1,2,0 1,3,0</coordinates></LineString></kml>",
         "todas sus alturas son cero"},
        {"<kml><LineString><altitudeMode>relativeToGround</altitudeMode><coordinates>1,2,5 1,3,5"
         "</coordinates></LineString></kml>",
         "se miden desde el suelo"},
        {"<gpx><wpt lat='1' lon='2'><ele>3</ele></wpt><wpt lat='1' "
         "lon='70'><ele>3</ele></wpt></gpx>",
         "muy lejos"},
        {"<gpx>\n<trk></gpx>", "p.txt:2:8: error: «p.txt» está dañado"},
        {"Estación,Este,Norte,Cota\n1,600000,1300000,40\n2,600030,1300040,42\n",
         "está a 1.00 m del primero, pero según sus coordenadas está a 50.00 m"},
        {"<svg/>", "no es GPX ni KML"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        assert_int_equal(survey_of(desk, "p.txt", CASES[i][0]).points.count, 0);
        assert_refused(desk, CASES[i][1]);
    }
}

static void doubtful_points_are_warned_of(void **state) {
    Desk *desk = desk_create(*state);
    survey_of(desk, "p.txt",
              "este,norte,cota\n1300000,600000,1\n1300050,600000,2\n1300010,600001,3\n");
    assert_contains(desk_said(desk), "¿están intercambiados el este y el norte?");
    assert_contains(desk_said(desk), "p.txt:3:1: advertencia: el trazo vuelve sobre sí mismo");
}

static void partial_distances_give_way_to_chainages(void **state) {
    static const char *const FORMS[] = {
        "Estación,Distancia,Cota\n0+000,0,9\n0+500,500,8\n1+100,600,7\n",
        "Distancia,Distancia acumulada,Cota T.N.\n0,0,9\n500,500,8\n600,1100,7\n",
        "DISTANCIA (km),,COTA\nparcial,acumulada,\n0,0,9\n0.5,0.5,8\n0.6,1.1,7\n",
    };
    for (size_t i = 0; i < COUNT_OF(FORMS); i++) {
        Desk *desk = desk_create(*state);
        Survey survey = survey_of(desk, "p.txt", FORMS[i]);
        assert_silent(desk);
        assert_near(VEC_LAST(survey.points).chainage, 1100, 1e-9);
    }
}

static void ground_that_cannot_be_is_warned_of(void **state) {
    static const char *const CASES[][2] = {
        {"progresiva,cota\n0,1280\n500,126\n900,1242\n",
         "p.txt:3:5: advertencia: la cota cambia 1154.00 m en 500.00 m"},
        {"progresiva,cota\n0,1280\n4.5,1260\n8.1,1250\n", "si las distancias son kilómetros"},
        {"x,y,z\n-77.64,-11.02,9\n-77.63,-11.02,9\n", "si las coordenadas son grados"},
        {"progresiva,cota,terreno\n0,12,20\n50,11,70\n", "«20» se lee como un tipo de terreno"},
        {"progresiva,cota,terreno\n0,10,2\n20,10,2\n20.01,35,2\n", ""}, // up a tower
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Desk *desk = desk_create(*state);
        survey_of(desk, "p.txt", CASES[i][0]);
        assert_contains(desk_said(desk), CASES[i][1]);
        assert_int_equal(desk->diagnostics->list.count, CASES[i][1][0] != '\0');
    }
}

static void files_from_real_receivers(void **state) {
    Files *shared = files_create(*state, &(Diagnostics){*state},
                                 (Folders){str_from(shared_path(*state, "cases/survey"))});
    Desk *desk = desk_create(*state);
    desk_write(desk, "a.gpx", files_bytes(shared, S("track_mojstrovka.gpx"), (Span){0})->bytes);
    desk_write(desk, "b.gpx", files_bytes(shared, S("track_cerknicko.gpx"), (Span){0})->bytes);
    desk_write(desk, "c.gpx", files_bytes(shared, S("route.gpx"), (Span){0})->bytes);
    Survey climb = survey_of(desk, "a.gpx", NULL);
    assert_near(VEC_LAST(climb.points).chainage, 2700.918, 0.02);
    assert_true(survey_of(desk, "b.gpx#1", NULL).points.count > 100);
    survey_of(desk, "b.gpx", NULL);
    assert_refused(desk, "tiene 7 trazos, y no se sabe cuál usar");
    survey_of(desk, "c.gpx", NULL);
    assert_contains(desk_said(desk), "el trazo no tiene cotas");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(points_project_to_utm),
        ARENA_TEST(station_points_give_horizontal_distances),
        ARENA_TEST(geographic_files_give_lengths_on_the_ground),
        ARENA_TEST(what_is_not_a_profile_is_refused),
        ARENA_TEST(doubtful_points_are_warned_of),
        ARENA_TEST(partial_distances_give_way_to_chainages),
        ARENA_TEST(ground_that_cannot_be_is_warned_of),
        ARENA_TEST(files_from_real_receivers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
