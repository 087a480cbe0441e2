// The public methods of Mongoose 8 and 9 that send no write of a model's documents. A method that
// is neither here nor in the table is new, and has to be read before it is put in either.
export const OTHER_METHODS = {
  Model: `
    $where applyDefaults applyTimestamps applyVirtuals castObject cleanIndexes clientEncryption
    compile countDocuments createCollection createIndexes createSearchIndex createSearchIndexes
    diffIndexes discriminator distinct dropSearchIndex ensureIndexes estimatedDocumentCount exists
    find findAndCount findById findOne hydrate init inspect listIndexes listSearchIndexes namespace
    populate recompileSchema startSession syncIndexes translateAliases updateSearchIndex
    useConnection validate watch where`,
  Document: `
    $addListener $assertPopulated $clearModifiedPaths $clone $createModifiedPathsSnapshot $emit $get
    $getAllSubdocs $getChanges $getPopulatedDocs $ignore $inc $init $isDefault $isDeleted $isEmpty
    $isModified $isValid $listeners $markValid $model $on $once $parent $populated
    $removeAllListeners $removeListener $restoreModifiedPathsSnapshot $session $set $setMaxListeners
    $timestamps $toObject $validate depopulate directModifiedPaths equals get getChanges increment
    init inspect invalidate isDirectModified isDirectSelected isInit isModified isSelected
    markModified model modifiedPaths ownerDocument parent populate populated set toBSON toJSON
    toObject unmarkModified validate validateSync`,
  Query: `
    $where all allowDiskUse and batchSize box cast catch center centerSphere circle clone collation
    collection comment count countDocuments cursor distinct elemMatch eq equals error
    estimatedDocumentCount exec exists explain finally find findAndCount findById findOne
    findOneAndRemove geometry get getFilter getOptions getPopulatedPaths getQuery getUpdate gt gte
    hint in intersects isPathSelectedInclusive j lean limit lt lte maxDistance maxTime maxTimeMS
    merge minDistance mod mongooseOptions ne near nearSphere nin nor or orFail polygon populate post
    pre projection r read readConcern regex sanitizeProjection schemaLevelProjections select
    selected selectedExclusively selectedInclusively session set setOptions setQuery
    setReadPreference setTraceFunction setUpdate size skip slaveOk slice sort tailable then
    toConstructor transform validate w wTimeout where within writeConcern wtimeout`,
  Connection: `
    aggregate asPromise authMechanismDoesNotRequirePassword close collection createClient
    createCollection createCollections deleteModel destroy doClose dropCollection dropDatabase error
    get getClient listCollections listDatabases model modelNames onClose onOpen openUri
    optionsProvideAuthenticationData plugin removeDb set setClient shouldAuthenticate startSession
    syncIndexes transaction useDb watch withSession`,
  Aggregate: `
    addFields allowDiskUse append catch collation count cursor densify exec explain facet fill
    finally graphLookup group hint limit lookup match model near option out pipeline
    pipelineForUnionWith project read readConcern redact replaceRoot sample search session skip sort
    sortByCount then unionWith unwind`,
};
