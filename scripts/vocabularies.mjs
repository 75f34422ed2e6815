// The vocabularies whose terms the linter knows. Their terms come from `@zazuko/vocabularies`, by `source` or `prefix`.
//
//   closed    The vocabulary is finished, so any unknown term is a mistake. In the others, only a near miss is.
//   siblings  The vocabularies whose terms people put into this one by mistake, as in `rdf:Class`.
//   added     Current terms that the package lacks.
//   accepted  Retired terms, names of syntax and well-known extensions: they pass, but are never suggested.
export const VOCABULARIES = [
  {
    prefix: 'rdf',
    closed: true,
    siblings: 'rdfs owl',
    // From RDF 1.2 and the specification of rdf:PlainLiteral.
    added: `dirLangString reifies PropositionForm propositionFormSubject propositionFormPredicate propositionFormObject
      langRange`,
    accepted: `RDF Description ID about parseType resource li nodeID datatype version annotation annotationNodeID
      aboutEach aboutEachPrefix bagID text TripleTerm ttSubject ttPredicate ttObject`,
  },
  {
    prefix: 'rdfs',
    closed: true,
    siblings: 'rdf owl skos',
    added: 'Proposition',
    accepted: 'ConstraintProperty ConstraintResource',
  },
  {
    prefix: 'owl',
    closed: true,
    siblings: 'rdfs rdf',
    added: 'real rational',
    accepted: 'differentIndividualFrom sameClassAs sameIndividualAs samePropertyAs',
  },
  {
    prefix: 'xsd',
    closed: true,
    siblings: 'rdf rdfs owl',
    // The facets, which OWL 2 uses to restrict a datatype.
    added: `length minLength maxLength pattern enumeration whiteSpace maxInclusive maxExclusive minInclusive minExclusive
      totalDigits fractionDigits assertions explicitTimezone`,
    accepted: 'precisionDecimal untyped untypedAtomic numeric error',
  },
  {
    prefix: 'skos',
    closed: true,
    siblings: 'skosxl rdfs',
    accepted: `CollectableProperty altSymbol externalID isPrimarySubjectOf isSubjectOf prefSymbol primarySubject
      privateNote publicNote subject subjectIndicator symbol`,
  },
  { prefix: 'skosxl', closed: true, siblings: 'skos' },
  { prefix: 'dc', source: 'dc11', closed: true, siblings: 'dcterms' },
  {
    prefix: 'dcterms',
    closed: true,
    siblings: 'dcmitype dcam dcat',
    accepted: `DateScheme FormatScheme IdentifierScheme LanguageScheme RelationScheme SourceScheme SpatialScheme
      SubjectScheme TemporalScheme TypeScheme`,
  },
  { prefix: 'dcam', closed: true },
  { prefix: 'dcmitype', closed: true, siblings: 'dcterms' },
  { prefix: 'foaf', closed: true, accepted: 'givenname family_name' },
  {
    prefix: 'dcat',
    siblings: 'dcterms',
    // From DCAT 3.
    added: `DatasetSeries first hasCurrentVersion hasVersion inCatalog inSeries isDistributionOf isVersionOf last next
      nextVersion prev previousVersion resource seriesMember version`,
    accepted: 'Download Feed WebService bytes dataDictionary dataQuality granularity size',
  },
  {
    prefix: 'prov',
    closed: true,
    // Reserved names of inverses, and the attributes of PROV's other notations.
    accepted: 'contextOf hadMention qualifiedSource label location role type QUALIFIED_NAME InternationalizedString',
  },
  {
    prefix: 'sh',
    // From SHACL's advanced features and the drafts of SHACL 1.2.
    added: `ByTypes DataGraph Debug Graph ListParameterExpression ListParameterExpressionFunction
      MaxListLengthConstraintComponent MemberShapeConstraintComponent MinListLengthConstraintComponent
      NamedParameterExpression NamedParameterExpressionFunction NodeByExpressionConstraintComponent
      NodeExpressionFunction ReifierShapeConstraintComponent RootClassConstraintComponent Rules SPARQLDescribeExecutable
      SPARQLExprExpression SelectExpression ShapeClass ShapesGraph SingleLineConstraintComponent
      SomeValueConstraintComponent SubsetOfConstraintComponent Trace TripleTerm UniqueMembersConstraintComponent
      UniqueValuesForConstraintComponent agentInstruction bodyExpression codeIdentifier conformanceDisallows conformsTo
      describe formalized intent keyParameter maxListLength memberShape minListLength nodeByExpression
      reificationRequired reifierShape rootClass shape singleLine someValue sparqlExpr subsetOf targetWhere
      uniqueMembers uniqueValuesFor unit usedShapesGraph validationReport values`,
  },
  {
    prefix: 'schema',
    alsoAt: 'https://schema.org/',
    // From release 30.0.
    added: `Credential DECooperativeCharity DEFoundationCharity DEJointStockCompanyCharity DELimitedLiabilityCharity
      DENonprofitType DENotRegisteredAssociationCharity DEPublicCharity DERegisteredAssociationCharity
      ITCooperativeCharity ITMutualAidCharity ITNonprofitType ITSocialCompanyCharity ITSocialPromotionCharity
      ITSportCompanyCharity ITVolunteerAssociationCharity jobDuration`,
    accepted: `DeliveryTimeSettings ProductReturnEnumeration ProductReturnFiniteReturnWindow ProductReturnNotPermitted
      ProductReturnPolicy ProductReturnUnlimitedWindow ProductReturnUnspecified StupidType hasProductReturnPolicy
      productReturnDays productReturnLink shippingLabel shippingSettingsLink stupidProperty transitTimeLabel
      variablesMeasured action background cause cost function indication origin outcome overview phase population
      purpose source subtype`,
  },
  {
    prefix: 'vcard',
    accepted: `fax homeAdr homeTel mobileEmail mobileTel personalEmail unlabeledAdr unlabeledEmail unlabeledTel workAdr
      workEmail workTel uid`,
  },
  { prefix: 'org', closed: true, siblings: 'foaf' },
  {
    prefix: 'void',
    closed: true,
    accepted: `statItem numberOfTriples numberOfResources numberOfDocuments numberOfDistinctSubjects
      numberOfDistinctObjects`,
  },
  { prefix: 'time', added: 'disjoint equals hasInside notDisjoint unitCentury unitDecade unitMillenium' },
  {
    prefix: 'sosa',
    // From the 2023 edition, which also takes over most of SSN.
    added: `ActuationCollection Deployment Execution ExecutionCollection MaterialSample ObservationCollection Property
      PropertyOfInterest SampleCollection SamplingCollection SpatialSample StatisticalSample Stimulus System actsOn
      deployedAsset deployedOnPlatform deployedSystem detects featureSampledBy forProperty hasDeployment hasInput
      hasInputValue hasMember hasOriginalSample hasOutput hasOutputValue hasProcedure hasProperty hasProxy
      hasSampledFeature hasSubSystem hasUltimateFeatureOfInterest implementedBy implements inDeployment inputFor
      inputValueForExecution isDetectedBy isMemberOf isOriginalSampleOf isPropertyOf isProxyFor isResultOfMadeBySampler
      isResultOfUsedProcedure isSubSystemOf isUltimateFeatureOfInterestOf madeBySystem madeExecution
      madeSamplingHasResult observationRelatedTo originated outputFor outputValueForExecution phenomenonOccurred
      propertyFor qualityOf relatedObservation resultQuality startTime usedForExecution usedForExecutionHasResult
      wasActedOnBy wasObservedBy wasOriginatedBy`,
  },
  { prefix: 'ssn', siblings: 'sosa', accepted: 'deployedAsset' },
  { prefix: 'geo', siblings: 'wgs' },
  // Virtuoso and DBpedia use `geometry`.
  { prefix: 'wgs', closed: true, siblings: 'geo', accepted: 'geometry' },
  {
    prefix: 'rr',
    closed: true,
    // The working group's list of values for rr:sqlVersion, and the drafts' name for rr:TriplesMap.
    accepted: `DB2 Firebird HSQLDB Informix Ingres MSSQLServer MySQL Oracle PostgreSQL Progress SybaseASE
      SybaseSQLAnywhere Virtuoso TriplesMapClass`,
  },
  { prefix: 'qb', closed: true },
  { prefix: 'vann', closed: true },
  { prefix: 'bibo' },
  { prefix: 'cc' },
  { prefix: 'csvw' },
  { prefix: 'doap' },
  { prefix: 'dqv' },
  { prefix: 'gr' },
  { prefix: 'ldp' },
  { prefix: 'locn' },
  // IIIF's context uses `selector`.
  { prefix: 'oa', accepted: 'selector' },
  { prefix: 'sd', added: 'supportedVersion SPARQLQuery SPARQLUpdate' },
  { prefix: 'sioc' },
];
