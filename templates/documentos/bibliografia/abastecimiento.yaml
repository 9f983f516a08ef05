# Población, demanda, fuentes, almacenamiento y calidad del agua.
theis1935:
  cita: Theis
  autor: Theis, C. V.
  anio: 1935
  titulo: >-
    The relation between the lowering of the piezometric surface and the rate and duration of
    discharge of a well using ground-water storage
  revista: Transactions, American Geophysical Union
  datos: 16(2), 519–524
cooper1946:
  cita: Cooper y Jacob
  autor: Cooper, H. H. y Jacob, C. E.
  anio: 1946
  titulo: >-
    A generalized graphical method for evaluating formation constants and summarizing well-field
    history
  revista: Transactions, American Geophysical Union
  datos: 27(4), 526–534
kruseman1990:
  cita: Kruseman y de Ridder
  autor: Kruseman, G. P. y de Ridder, N. A.
  anio: 1990
  titulo: Analysis and evaluation of pumping test data
  datos: 2.ª ed. Wageningen, ILRI, publicación 47
rippl1883:
  cita: Rippl
  autor: Rippl, W.
  anio: 1883
  titulo: The capacity of storage-reservoirs for water-supply
  revista: Minutes of the Proceedings of the Institution of Civil Engineers
  datos: 71, 270–278
fair1966:
  cita: Fair, Geyer y Okun
  autor: Fair, G. M., Geyer, J. C. y Okun, D. A.
  anio: 1966
  titulo: "Water and wastewater engineering. Volume 1: Water supply and wastewater removal"
  datos: Nueva York, Wiley
oms2011:
  cita: OMS
  autor: Organización Mundial de la Salud
  anio: 2011
  titulo: Guidelines for drinking-water quality
  datos: 4.ª ed. Ginebra, OMS
