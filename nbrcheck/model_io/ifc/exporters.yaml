# What differs from one exporter to the next. Names are matched without regard to case, accents,
# separators or a leading `Pset_`. Patterns are regular expressions over lower-case text without accents.

# Where each value is written. `set: "*"` is any set. `unit` is that of a number that the file gives none;
# a length without one is in the project's unit. `nbrcheck ids` accepts every row that names its set.
properties:
  IFC:
    - {field: concrete, set: Pset_ConcreteElementGeneral, name: StrengthClass}
    - {field: cover, set: Pset_ConcreteElementGeneral, name: ConcreteCover}
    - {field: exposure, set: Pset_ConcreteElementGeneral, name: ExposureClass}
    - {field: exposure, set: Pset_ConcreteElementGeneral, name: EnvironmentalClass}
    - {field: cover, set: Pset_ConcreteElementGeneral, name: ConcreteCoverAtLinks}
    - {field: steel, set: Pset_ConcreteElementGeneral, name: ReinforcementStrengthClass}
    - {field: precast, set: Pset_ConcreteElementGeneral, name: ConstructionMethod}
    - {field: precast, set: Pset_ConcreteElementGeneral, name: CastingMethod}
    - {field: concrete, set: Pset_MaterialConcrete, name: CompressiveStrength}
    - {field: aggregate, set: Pset_MaterialConcrete, name: MaxAggregateSize}
    - {field: grade, set: Pset_MaterialSteel, name: StructuralGrade}
    - {field: fy, set: Pset_MaterialSteel, name: YieldStress}
    - {field: fu, set: Pset_MaterialSteel, name: UltimateStress}
    - {field: load_bearing, set: "*", name: LoadBearing}
    - {field: thickness, set: Pset_StairFlightCommon, name: WaistThickness}
    - {field: label, set: Pset_FootingCommon, name: Reference}
    - {field: label, set: Pset_SlabCommon, name: Reference}
    - {field: label, set: Pset_BuildingElementProxyCommon, name: Reference}
  AltoQi Eberick:
    - {field: concrete, set: AltoQi_Eberick_Padrão, name: Classe de concreto}
    - {field: cover, set: AltoQi_Eberick_Padrão, name: Cobrimento, unit: cm}
    - {field: grade, set: AltoQi_Eberick_Padrão, name: Classe}
    - {field: label, set: AltoQi_Eberick_Elemento, name: Elemento}
    - {field: label, set: AltoQi_Eberick_Elemento, name: Tipo}
    - {field: designation, set: AltoQi_Eberick_Elemento, name: Seção}
    - {field: width, set: AltoQi_Eberick_Elemento, name: Seção_bw, unit: cm}
    - {field: width, set: AltoQi_Eberick_Elemento, name: Seção_b, unit: cm}
    - {field: depth, set: AltoQi_Eberick_Elemento, name: Seção_h, unit: cm}
    - {field: thickness, set: AltoQi_Eberick_Elemento, name: Espessura, unit: cm}
  TQS:
    - {field: concrete, set: TQS_Padrao, name: Material}
    - {field: material, set: TQS_Padrao, name: Material}
    - {field: cover, set: TQS_Armaduras, name: Cobrimento, unit: cm}
    - {field: label, set: TQS_Geometria, name: Tipo}
    - {field: label, set: TQS_Geometria, name: Secao}
    - {field: width, set: TQS_Geometria, name: Dimensao_b1, unit: cm}
    - {field: depth, set: TQS_Geometria, name: Dimensao_h1, unit: cm}
  Revit and others, as parameters that users add:
    - {field: material, set: "*", name: Structural Material}
    - {field: material, set: "*", name: Material estrutural}
    - {field: concrete, set: "*", name: Classe de concreto}
    - {field: concrete, set: "*", name: Classe do concreto}
    - {field: concrete, set: "*", name: fck}
    - {field: cover, set: "*", name: Cobrimento}
    - {field: cover, set: "*", name: Cobrimento nominal}
    - {field: exposure, set: "*", name: CAA}
    - {field: exposure, set: "*", name: Classe de agressividade}
    - {field: exposure, set: "*", name: Classe de agressividade ambiental}

# The kind that each class is read as. `CLASS.PREDEFINEDTYPE` comes before `CLASS`; null is not read.
classes:
  IfcBeam: beam
  IfcColumn: column
  IfcSlab: slab
  IfcSlab.PAVING: null
  IfcStairFlight: slab
  IfcStair: slab
  IfcRampFlight: slab
  IfcRamp: slab
  IfcWall: wall
  IfcWall.RETAININGWALL: retaining_wall
  IfcFooting: footing
  IfcFooting.PILE_CAP: pile_cap
  IfcFooting.FOOTING_BEAM: beam
  IfcFooting.CAISSON_FOUNDATION: caisson
  IfcPile: pile
  IfcCaissonFoundation: caisson
  IfcDeepFoundation: pile
  IfcMember: member
  IfcMember.MULLION: null
  IfcMember.STAY_CABLE: cable
  IfcMember.SUSPENDER: cable
  IfcMember.SUSPENSION_CABLE: cable
  IfcMember.STRUCTURALCABLE: cable
  IfcRoof: slab
  IfcCivilElement: other
  IfcElementAssembly: other
  IfcBuildingElementPart: other
  IfcPlate: other
  IfcChimney: other
  IfcBuildingElementProxy: other
  IfcBuildingElementProxy.PROVISIONFORVOID: null
  IfcBuildingElementProxy.PROVISIONFORSPACE: null

# Classes that are structure only when they are of concrete.
if_concrete: [IfcRoof, IfcElementAssembly, IfcBuildingElementPart, IfcPlate, IfcChimney]

in_soil: [IfcSlab.BASESLAB, IfcFooting.FOOTING_BEAM]

# A class that exporters use loosely takes its kind from its name, type or label: the first row that fits.
# A pile or a column must also stand taller than it is wide, and a cap or a footing be thick for its plan.
names:
  - {kind: pile_cap, of: [slab, footing, other], pattern: 'pile ?caps?|blocos?|encepados?|cabezal'}
  - {kind: caisson, of: [slab, footing, column, pile, other], pattern: 'tubul(ao|oes)|caissons?'}
  - {kind: pile, of: [slab, footing, column, other], pattern: 'estacas?|piles?|pilotes?'}
  - {kind: footing, of: [slab, other], pattern: 'sapatas?|footings?|zapatas?'}
  - {kind: beam, of: [other], pattern: 'vigas?|beams?|girders?|baldrames?|longarinas?|transversinas?'}
  - {kind: column, of: [other], pattern: 'pilar(es)?|columns?|colunas?|columnas?'}
  - {kind: slab, of: [other, beam], pattern: 'lajes?|slabs?|losas?|radier|patamar|landing|bordes|balkon|sacada'}

# A material's name or category: the first row that fits.
materials:
  - material: other
    pattern: >-
      masonry|alvenaria|mamposteria|cmu|bricks?|tijolos?|ceramic[oa]?|(concrete|concreto) blocks?|
      blocos? (de concreto|estrutural|de vedacao)|lean|magro|lastro|screed|contrapiso|rebar|formwork|formas?|
      regularizacao|dekvloer|\w*estrich|kalk\w*|(?<=concrete/)(\w*stone|\w*steen|granite?|marble|mortar|grout)
  - material: concrete
    pattern: 'concret[eo]|hormigon|\w*beton\w*|betao|calcestruzzo|c ?-?\d\d(/\d\d+)?|fck'
  - material: timber
    pattern: 'timber|wood|plywood|lumber|glulam|madeira|madera|mlc|clt|\w*holz|hout|bois|pinus|eucalipto|gl ?\d\d[hc]?'
  - material: other
    pattern: 'alumin\w+|glass|vidro|pvc|rubber|borracha|neoprene|plasti\w+|insulation|eps|isopor|gypsum|gesso|drywall
      |miscellaneous|\w*stone|\w*steen|calcario|granito|marmore|pedra|argamassa|mortar|grout|graute'
  - material: steel
    pattern: 'steel|aco|acero|acier|stahl|staal|metal|metalic[oa]|astm|a ?-?(36|242|500|572|588|992)|s ?(235|275|355|460)\w*
      |(mr|ar) ?-?(250|345|350|415)'

# Words that make a steel section cold-formed, whatever its outline, and those that make it welded.
cold_formed: 'dobrad[oa]|formad[oa] a frio|cold ?formed|enrijecid[oa]|ue ?\d+\w*|light gauge'
welded: 'soldad[oa]|welded|(cs|vs|cvs|ps|wi) ?\d+\w*'

# Names of what lies under the topping of a ribbed slab.
ribs: 'nervuras?|vigotas?|ribs?|joists?|trelicas?'
fill: 'enchimentos?|eps|isopor|lajotas?|tavelas?|cubetas?|fill(er)?|casetones?'

# How the names of parts that carry nothing begin: thin slabs, and those classed as beams or columns.
finishes: 'contrapiso|regularizacao|lastro|(concreto )?magro|screed|blinding|revestimento'
accessories: 'insertos?|inserts?|chumbador(es)?|anchor bolts?|porcas?|nuts?|arruelas?|washers?|parafusos?|bolts?|bainhas?
  |(grout )?(ducts?|tubes? for grout)|dutos?|eletrodutos?|alcas?|pingadeiras?|peitoril|soleiras?|formwork'

# The storey at ground level.
ground: 'terreo|ground( floor| level)?|planta baja|baldrames?|res do chao'

pile_types:
  cfa: 'helice( continua)?|cfa'
  root: 'raiz'
  franki: 'franki'
  strauss: 'strauss'
  bored_slurry: 'escavada com (lama|fluido)'
  bored: 'escavada|bored'
  precast: 'pre ?moldada|pre ?fabricada|precast( concrete)?'
