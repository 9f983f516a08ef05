"""What the report says of stations and lines, in the samples and in layouts that they lack."""

import e2e

PUMPED = """
  b: {tipo: estacion_bombeo, caudal: 10 l/s, cota: 0 m, cota_succion: 0 m, bombas: 2,
      curva: [[0 l/s, 125 m], [6 l/s, 85 m], [12 l/s, 20 m]]}
  l: {tipo: linea_impulsion, desde: b, cota_llegada: 30 m, tuberia: {diametro: 4"},
      perfil: [[0 m, 0 m], [400 m, 60 m], [700 m, 10 m], [1000 m, 30 m]],
      tramos: [{desde: 100 m, hasta: 120 m, serie: HG liviano}],
      codos: [[600 m, convexo, 22.5°]]}
"""
FALLING = """
  l: {tipo: linea_conduccion, caudal: 0.96 l/s, longitud: 653 m, cota_inicial: 145 m,
      cota_llegada: 100 m, tuberia: {interior: %s, coeficiente_c: 150}}
"""


class LineReports(e2e.Case):
    def report(self, system):
        project = self.scratch / "proyecto.yaml"
        project.write_text("formato: 1\nproyecto: {nombre: Prueba}\nsistema:" + system)
        return self.text(project)

    def text(self, project):
        folder = self.generate(project, "--documento", "monografia")
        return e2e.pdf_text(folder / "informe.pdf")

    def says(self, text, *phrases):
        """Hyphens and spaces are ignored, since lines may break anywhere."""
        squeezed = text.replace("-", "").replace(" ", "")
        for phrase in phrases:
            self.assertTrue(phrase.replace(" ", "") in squeezed, phrase)

    def test_san_carlos_gives_the_diameter_for_both_ways_of_billing(self):
        self.says(
            self.text("samples/san-carlos"),
            "El diámetro depende del cobro de la energía",
            'con la potencia de placa conviene 12"',
            'que es la que registra el medidor, 10"',
        )

    def test_a_hill_a_strong_pump_and_a_crest_bend_are_explained(self):
        self.says(
            self.report(PUMPED),
            "válvula sostenedora de presión",
            "más que el caudal de diseño",
            "Con las demás paradas, una bomba da",
            "La tubería no la resiste",
            "las pérdidas del tramo de otra tubería",
            "Codo convexo, con abrazaderas",
        )

    def test_a_gravity_line_that_cannot_work_names_a_size_that_does(self):
        text = self.report(FALLING % '1"')
        self.says(text, "La línea no funciona como está", 'como el de 1 1/4"')
        self.assertNotIn("disiparse", text)

    def test_head_left_over_asks_for_a_valve(self):
        self.says(self.report(FALLING % '2"'), "debe disiparse en una válvula de entrada")

    def test_the_schematic_knows_a_gravity_line(self):
        self.says(self.text("samples/gravedad"), "Q = 1.13 l/s L = 2510.64 m")


e2e.main()
