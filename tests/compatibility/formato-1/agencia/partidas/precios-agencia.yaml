# Solo los precios que la agencia cambia; los demás siguen siendo los de la lista incluida. Estos
# son de ejemplo: una lista cotizada no lleva «supuesto».
moneda: USD
fecha: 2026-01-01
fuente: lista de precios de ejemplo de la agencia
supuesto: sí

precios:
  # recurso, unidad, precio, índice
  - [Operario, hh, 7.60, "47"]
  - [Oficial, hh, 6.00, "47"]
  - [Peón, hh, 5.40, "47"]
  - [Cemento Portland, bol, 8.60, "21"]
  - [Acero corrugado grado 60, kg, 1.25, "03"]
