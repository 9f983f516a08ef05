formato: 1
proyecto: {nombre: Proyecto con norma y plantilla propias, lugar: El Ejemplo, fecha: 2026-12-21, moneda: USD}
presentacion: {papel: carta, separador_decimal: coma}
norma: norma.yaml
documento: informe.md
poblacion: {habitantes: 1000, periodo: 10 años, crecimiento: {metodo: aritmetico, tasa: 2 %}}
demanda: {factor_maximo_diario: 1.5}
sistema:
  pozo: {tipo: pozo, cota: 100 m, profundidad_bomba: 40 m}
  bomba: {tipo: estacion_bombeo, desde: pozo, horas_bombeo: 12 h, eficiencia: 70 % (supuesto)}
  linea:
    tipo: linea_impulsion
    desde: bomba
    hasta: tanque
    perfil: [[0+000, 100 m], [0+250, 112 m], [0+500, 130 m]]
    tuberia: {serie: PVC SDR 26, diametro: 3"}
  tanque: {tipo: tanque, cota: 130 m, regulacion: 25 %}
calculos:
  - {nombre: volumen_diario, titulo: Volumen diario, formula: "bomba.caudal * bomba.horas_bombeo", unidad: m³}
adoptado:
  bomba.caudal: {valor: 6 l/s, motivo: equipo cotizado}
