// Written by `npm run catalogue`. Tables are text, so that a line is parsed only when its key is asked for.

export const VERSIONS: string = `3.3
3.4
3.5
4.0
4.1
4.2
4.3`;

export const SETTINGS: string = `spark.acls.enable [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.1.0"}]]
spark.admin.acls [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.1.0"}]]
spark.admin.acls.groups [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.0.0"}]]
spark.api.mode [["4.0","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["classic","connect"],"trims":false,"type":"choice"},"default":"classic","since":"4.0.0"}]]
spark.app.attempt.id [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.2.0","internal":true}]]
spark.appStateStore.asyncTracking.enable [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.3.0"}]]
spark.archives [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"3.1.0"}]]
spark.authenticate [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.0"}]]
spark.authenticate.enableSaslEncryption [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.4.0"}]]
spark.authenticate.secret [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.authenticate.secret.driver.file [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"fallback":"spark.authenticate.secret.file","since":"3.0.0"}]]
spark.authenticate.secret.executor.file [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"fallback":"spark.authenticate.secret.file","since":"3.0.0"}]]
spark.authenticate.secret.file [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0"}]]
spark.authenticate.secretBitLength [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"256","since":"1.6.0"}]]
spark.barrier.sync.timeout [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"time","unit":1000},"default":"365d","since":"2.4.0"}]]
spark.block.failures.beforeLocationRefresh [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"5","since":"2.0.0"}]]
spark.blockManager.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"0","since":"1.1.0"}]]
spark.broadcast.UDFCompressionThreshold [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"bytes","unit":1},"default":"1048576b","since":"3.0.0"}]]
spark.broadcast.blockSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1024},"default":"4m","since":"0.5.0"}]]
spark.broadcast.checksum [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.1.1"}]]
spark.broadcast.compress [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"0.6.0"}]]
spark.buffer.pageSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"since":"1.5.0"}]]
spark.buffer.size [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"65536","since":"0.5.0"}]]
spark.buffer.write.chunkSize [["3.3","4.3",{"scope":"core","grammar":{"max":2147483632,"type":"bytes","unit":1},"default":"67108864b","since":"2.3.0","internal":true}]]
spark.checkpoint.compress [["3.3","4.0",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.2.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.2.0"}]]
spark.checkpoint.dir [["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.0.0"}]]
spark.checkpoint.local.verifyChecksum.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.checkpoint.local.verifyChecksum.forceSerialized [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.cleaner.periodicGC.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"30min","since":"1.6.0"}]]
spark.cleaner.referenceTracking [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.0.0"}]]
spark.cleaner.referenceTracking.blocking [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.0.0"}]]
spark.cleaner.referenceTracking.blocking.shuffle [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.1.1"}]]
spark.cleaner.referenceTracking.blocking.timeout [["4.2","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"fallback":"spark.network.timeout","since":"4.2.0"}]]
spark.cleaner.referenceTracking.cleanCheckpoints [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.4.0"}]]
spark.connect.authenticate.token [["4.0","4.3",{"scope":"static","grammar":{"type":"string"},"since":"4.0.0","internal":true,"unchecked":true}]]
spark.connect.copyFromLocalToFs.allowDestLocal [["4.0","4.2",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.manager.abandonedTombstonesSize [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"10000","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.manager.detachedTimeout [["4.0","4.3",{"scope":"static","grammar":{"type":"time","unit":1},"default":"5m","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.manager.maintenanceInterval [["4.0","4.3",{"scope":"static","grammar":{"type":"time","unit":1},"default":"30s","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.reattachable.enabled [["4.0","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.reattachable.observerRetryBufferSize [["4.0","4.3",{"scope":"static","grammar":{"type":"bytes","unit":1},"default":"10m","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.reattachable.senderMaxStreamDuration [["4.0","4.3",{"scope":"static","grammar":{"type":"time","unit":1},"default":"2m","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.execute.reattachable.senderMaxStreamSize [["4.0","4.3",{"scope":"static","grammar":{"type":"bytes","unit":1},"default":"1g","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.extensions.command.classes [["4.0","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"3.4.0","unchecked":true}]]
spark.connect.extensions.expression.classes [["4.0","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"3.4.0","unchecked":true}]]
spark.connect.extensions.getStatus.classes [["4.2","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"4.1.0","unchecked":true}]]
spark.connect.extensions.relation.classes [["4.0","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"3.4.0","unchecked":true}]]
spark.connect.grpc.arrow.maxBatchSize [["4.0","4.3",{"scope":"static","grammar":{"type":"bytes","unit":1},"default":"134217728b","since":"3.4.0","unchecked":true}]]
spark.connect.grpc.binding.address [["4.0","4.3",{"scope":"static","grammar":{"type":"string"},"since":"4.0.0","unchecked":true}]]
spark.connect.grpc.binding.port [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"15002","since":"3.4.0","unchecked":true}]]
spark.connect.grpc.interceptor.classes [["4.0","4.3",{"scope":"static","grammar":{"type":"string"},"since":"3.4.0","unchecked":true}]]
spark.connect.grpc.keepAlive.enabled [["4.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","unchecked":true}]]
spark.connect.grpc.keepAlive.time [["4.3","4.3",{"scope":"static","grammar":{"type":"time","unit":1000},"default":"60000ms","since":"4.3.0","unchecked":true}]]
spark.connect.grpc.keepAlive.timeout [["4.3","4.3",{"scope":"static","grammar":{"type":"time","unit":1000},"default":"20000ms","since":"4.3.0","unchecked":true}]]
spark.connect.grpc.marshallerRecursionLimit [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"1024","since":"3.5.0","internal":true,"unchecked":true}]]
spark.connect.grpc.maxInboundMessageSize [["4.0","4.3",{"scope":"static","grammar":{"type":"bytes","unit":1},"default":"134217728b","since":"3.4.0","unchecked":true}]]
spark.connect.grpc.maxMetadataSize [["4.0","4.3",{"scope":"static","grammar":{"type":"bytes","unit":1},"default":"1024b","since":"4.0.0","unchecked":true}]]
spark.connect.grpc.port.maxRetries [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"0","since":"4.0.0","unchecked":true}]]
spark.connect.jvmStacktrace.maxSize [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"1024","since":"3.5.0","unchecked":true}]]
spark.connect.maxPlanSize [["4.1","4.3",{"scope":"static","grammar":{"type":"bytes","unit":1},"default":"536870912b","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.ml.backend.classes [["4.0","4.3",{"scope":"session","grammar":{"type":"list"},"default":"","since":"4.0.0","unchecked":true}]]
spark.connect.progress.reportInterval [["4.0","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"2s","since":"4.0.0","unchecked":true}]]
spark.connect.scalaUdf.stubPrefixes [["3.5","4.3",{"scope":"core","grammar":{"type":"list"},"default":"org.apache.spark.sql.connect.client","since":"3.5.0","internal":true}]]
spark.connect.session.connectML.mlCache.memoryControl.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.connectML.mlCache.memoryControl.maxInMemorySize [["4.1","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"1580204032b","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.connectML.mlCache.memoryControl.maxModelSize [["4.1","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"1g","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.connectML.mlCache.memoryControl.maxStorageSize [["4.1","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"10g","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.connectML.mlCache.memoryControl.offloadingTimeout [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":60000},"default":"900000ms","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.inactiveOperations.cacheExpiration [["4.1","4.3",{"scope":"static","grammar":{"type":"time","unit":60000},"default":"1800000ms","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.manager.closedSessionsTombstonesSize [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"1000","since":"4.0.0","internal":true,"unchecked":true}]]
spark.connect.session.manager.defaultSessionTimeout [["4.0","4.3",{"scope":"static","grammar":{"type":"time","unit":1},"default":"60m","since":"4.0.0","internal":true,"unchecked":true}]]
spark.connect.session.manager.maintenanceInterval [["4.0","4.3",{"scope":"static","grammar":{"type":"time","unit":1},"default":"30s","since":"4.0.0","internal":true,"unchecked":true}]]
spark.connect.session.planCache.alwaysCacheDataSourceReadsEnabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.planCache.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true,"unchecked":true}]]
spark.connect.session.planCache.maxSize [["4.0","4.0",{"scope":"static","grammar":{"type":"int"},"default":"16","since":"4.0.0","internal":true,"unchecked":true}],["4.1","4.3",{"scope":"static","grammar":{"type":"int"},"default":"32","since":"4.0.0","internal":true,"unchecked":true}]]
spark.connect.session.planCompression.defaultAlgorithm [["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["NONE","ZSTD"],"trims":false,"type":"choice"},"default":"ZSTD","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.planCompression.threshold [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10485760","since":"4.1.0","internal":true,"unchecked":true}]]
spark.connect.session.resultChunking.maxChunkSize [["4.1","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"120795955b","since":"4.1.0","internal":true,"unchecked":true}]]
spark.cores.max [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"since":"0.6.0"}]]
spark.databricks.delta.adaptiveMetadataTree.preview.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.allFilesInCrc.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.allFilesInCrc.thresholdIndexedCols [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"internal":true,"unchecked":true}]]
spark.databricks.delta.allFilesInCrc.thresholdNumFiles [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"50","internal":true,"unchecked":true}]]
spark.databricks.delta.allFilesInCrc.verificationMode.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.allFilesInCrc.verificationMode.forceOnNonUTC.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.allowArbitraryProperties.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.alter.replaceColumns.safe.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.alterLocation.bypassSchemaCheck [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.alterTable.bypassCharVarcharToStringFix [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.alterTable.changeColumn.checkExpressions [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.alterTable.dropColumn.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.alwaysCollectStats.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.amt.entriesPerLeaf [["4.0","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"50000","internal":true,"unchecked":true}]]
spark.databricks.delta.amt.fullRewriteCheckpointIntervalMultiplier [["4.0","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"5","internal":true,"unchecked":true}]]
spark.databricks.delta.amt.largeCommitActionsCountThresholdForInlineManifestCommit [["4.0","4.3",{"scope":"session","grammar":{"type":"long"},"default":"9223372036854775807","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.earlySkipPartitionTable.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.enabled [["3.5","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["false","true"],"trims":false,"type":"choice"},"unchecked":true}]]
spark.databricks.delta.autoCompact.maxFileSize [["3.5","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"134217728","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.maxNumModifiedPartitions [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"128","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.maxTablePartitionStats [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"16384","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.minFileSize [["3.5","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.minNumFiles [["3.5","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"50","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.modifiedPartitionsOnly.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.nonBlindAppend.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.partitionStatsSize [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"65536","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.recordPartitionStats.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.autoCompact.reservePartitions.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.backfill.maxNumBatchesInParallel [["3.5","3.5",{"scope":"session","grammar":{"min":1,"type":"int"},"fallback":"spark.databricks.delta.rowTracking.backfill.maxNumBatchesInParallel","internal":true,"unchecked":true}]]
spark.databricks.delta.backfill.maxNumFiles [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"fallback":"spark.databricks.delta.rowTracking.backfill.maxNumFiles","internal":true,"unchecked":true}]]
spark.databricks.delta.backfill.maxNumFilesFactor [["4.0","4.3",{"scope":"session","grammar":{"min":5e-324,"type":"double"},"default":"3.0","internal":true,"unchecked":true}]]
spark.databricks.delta.catalog.enableServerSidePlanning [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.catalog.update.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.catalog.update.longFieldTruncationThreshold [["3.5","4.3",{"scope":"session","grammar":{"type":"long"},"default":"4000","internal":true,"unchecked":true}]]
spark.databricks.delta.catalog.update.threadPoolSize [["3.5","4.3",{"scope":"static","grammar":{"min":1,"type":"int"},"default":"20","internal":true,"unchecked":true}]]
spark.databricks.delta.changeColumn.checkDependentExpressionsUseV2 [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.changeColumn.renameColumnEscapeName [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.changeDataFeed.allowTimeTravelOptionsForSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.changeDataFeed.defaultSchemaModeForColumnMappingTable [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"endVersion","internal":true,"unchecked":true}]]
spark.databricks.delta.changeDataFeed.timestampOutOfRange.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.changeDataFeed.unsafeBatchReadOnIncompatibleSchemaChanges.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.changelogV2.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.checkConstraints.validation.enabled [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["ASSERT","LOG_ONLY","OFF"],"trims":false,"type":"choice"},"default":"LOG_ONLY","internal":true,"unchecked":true}]]
spark.databricks.delta.checkLatestSchemaOnRead [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.checkpoint.dropBackReference.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpoint.exceptionThrowing.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpoint.partSize [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"long"},"internal":true,"unchecked":true}]]
spark.databricks.delta.checkpointSchema.useFromCheckpointMetadata [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpointSchema.writeThresholdLength [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"20000","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpointV2.enabled [["3.3","3.4",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpointV2.exposeTableFeatureForTesting [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpointV2.threadpool.size [["3.5","4.3",{"scope":"static","grammar":{"type":"int"},"default":"32","internal":true,"unchecked":true}]]
spark.databricks.delta.checkpointV2.topLevelFileFormat [["3.5","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["json","parquet"],"trims":false,"type":"choice"},"internal":true,"unchecked":true}]]
spark.databricks.delta.checksum.mismatch.fatal [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.checksumDVMetrics.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.checksumDeletedRecordCountsHistogramMetrics.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.clone.iceberg.allowPartialStats [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.clone.replaceEnabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.clusteredTable.numClusteringColumnsLimit [["3.5","4.3",{"scope":"static","grammar":{"min":1,"type":"int"},"default":"4","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.convertIceberg [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.convertIceberg.date [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.convertIceberg.decimal [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.convertIceberg.timestamp [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.fallbackToInterpretedProjection [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.numFilesPerPartition [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.skipFloatingPointFromFooter [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.collectStats.useMultiThreadedStatsCollection [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.columnMapping.allowRemoval [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.columnMapping.checkMaxColumnId [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.columnMapping.disallowEnablingWhenColumnMappingMetadataAlreadyExists [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.columnMapping.reuseColumnMetadataDuringOverwrite [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.columnMapping.reuseColumnMetadataDuringReplace [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.columnMapping.stripMetadata [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.command.fileMaterializationLimit.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.command.fileMaterializationLimit.softMax [["3.5","4.3",{"scope":"static","grammar":{"min":0,"type":"int"},"default":"10000000","internal":true,"unchecked":true}]]
spark.databricks.delta.commandInvariantChecksThrow [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.commandInvariantChecksUseUnreliable [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.commit.idempotencyCheck.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.commit.inconsistentList.maxRetries [["4.0","4.3",{"scope":"session","grammar":{"max":9,"min":0,"type":"int"},"default":"3","internal":true,"unchecked":true}]]
spark.databricks.delta.commitInfo.enabled [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.commitInfo.userMetadata [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"unchecked":true}]]
spark.databricks.delta.commitLock.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"internal":true,"unchecked":true}]]
spark.databricks.delta.commitMetrics.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.commitMetrics.threadPoolSize [["4.0","4.3",{"scope":"static","grammar":{"min":1,"type":"int"},"default":"20","internal":true,"unchecked":true}]]
spark.databricks.delta.commitStats.force [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.commitValidation.consistentDataChange.mode [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["fatal","log","off"],"trims":false,"type":"choice"},"default":"log","internal":true,"unchecked":true}]]
spark.databricks.delta.commitValidation.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.conflictChecker.enforceConcurrentFeatureEnablement.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.conflictDetection.allowReplaceTableToRemoveNewDomainMetadata [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.conflictDetection.partitionLevelConcurrency.widenNonDeterministicPredicates [["3.5","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["logging","off","on"],"trims":false,"type":"choice"},"default":"on","internal":true,"unchecked":true}]]
spark.databricks.delta.constraints.allowUnenforcedNotNull.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.constraints.assumesDropIfExists.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.convert.iceberg.bucketPartition.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.convert.iceberg.castTimeType [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.convert.iceberg.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.convert.iceberg.partitionEvolution.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.convert.iceberg.unsafeConvertMorTable.enabled [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.convert.iceberg.useNativePartitionValues [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.convert.metadataCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.convert.partitionValues.ignoreCastFailure [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.convert.useCatalogPartitions [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.convert.useCatalogSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.convert.useMetadataLog [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.convertEmptyToNullForStringPartitionCol [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.commitCoordinator.dynamodb.awsCredentialsProviderName [["3.5","4.3",{"scope":"session","grammar":{"type":"string"},"default":"com.amazonaws.auth.DefaultAWSCredentialsProviderChain","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.commitCoordinator.dynamodb.readCapacityUnits [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"5","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.commitCoordinator.dynamodb.skipPathCheckEnabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.commitCoordinator.dynamodb.writeCapacityUnits [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"5","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.commitFilesIterator.backfillGapFix.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.getCommits.threadPoolSize [["3.5","4.3",{"scope":"static","grammar":{"min":1,"type":"int"},"default":"5","internal":true,"unchecked":true}]]
spark.databricks.delta.coordinatedCommits.ignoreMissingCoordinatorImplementation [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.createDataFrame.dropNullColumns [["3.5","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.createEmptySchemaTable.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.delete.allowExistsSubquery [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.delete.deletionVectors.persistent [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deletionVectors.disableTightBoundOnFileCreationForDevOnly [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.deletionVectors.packing.targetSize [["3.4","3.5",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"2097152b","internal":true,"unchecked":true}],["4.0","4.3",{"scope":"session","grammar":{"max":1610612735,"min":0,"type":"bytes","unit":1},"default":"2097152b","internal":true,"unchecked":true}]]
spark.databricks.delta.deletionVectors.propagateCloseFailure [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deletionVectors.skipCommitCheck [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deletionVectors.updates.blocking.enabled [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deletionVectors.useMetadataRowIndex [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.delta.log.cacheRetentionMinutes [["3.5","4.3",{"scope":"session","grammar":{"type":"time","unit":60000},"default":"3600000ms","internal":true,"unchecked":true}]]
spark.databricks.delta.delta.log.cacheSize [["3.5","4.3",{"scope":"session","grammar":{"type":"long"},"default":"10000","internal":true,"unchecked":true}]]
spark.databricks.delta.deltaLog.getChangeLogFiles.failOnGapsInTests [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deltaLog.getChangeLogFiles.logGaps [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deltaLog.minorCompaction.useForReads [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.deltaTableBuilder.forceTablePropertyLowerCase.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.dml.insert.dfByName.allowImplicitCasts [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.dmlMetricsFromMetadata.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.domainMetadatasInCrc.maxAllowed [["3.5","4.3",{"scope":"session","grammar":{"type":"long"},"default":"10","internal":true,"unchecked":true}]]
spark.databricks.delta.dummyFileManager.numOfFiles [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"3","internal":true,"unchecked":true}]]
spark.databricks.delta.dummyFileManager.prefix [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":".s3-optimization-","internal":true,"unchecked":true}]]
spark.databricks.delta.duplicateActionCheck.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.dynamicPartitionOverwrite.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.dynamicPartitionOverwrite.parsePartitionValues [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.emptyFileCheck.throwEnabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.enableTableRedirectFeature [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.failOnPartitionValueParsingError [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.featureEnablement.conflictResolution.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.fileSizeHistogramMetrics.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.generatedColumn.allowNullableIngest.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.generatedColumn.partitionFilterOptimization.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.generatedColumn.validateOnWrite.enabled [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["ASSERT","LOG_ONLY","OFF"],"trims":false,"type":"choice"},"default":"LOG_ONLY","internal":true,"unchecked":true}]]
spark.databricks.delta.geo.preview.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.history.maxKeysPerList [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1000","internal":true,"unchecked":true}]]
spark.databricks.delta.history.metricsEnabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.history.threadPoolSize [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"10","internal":true,"unchecked":true}]]
spark.databricks.delta.hms.schema.forceAlterTableDataSchema [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.hudi.maxPendingCommits [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","unchecked":true}]]
spark.databricks.delta.iceberg.maxPendingActions [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100000","unchecked":true}]]
spark.databricks.delta.iceberg.maxPendingCommits [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","unchecked":true}]]
spark.databricks.delta.identityColumn.allowSyncIdentityToLowerHighWaterMark.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.identityColumn.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.import.batchSize.schemaInference [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1000000","internal":true,"unchecked":true}]]
spark.databricks.delta.import.batchSize.statsCollection [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"50000","internal":true,"unchecked":true}]]
spark.databricks.delta.inCommitTimestamp.retainEnablementInfoFix.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.includeTableIdInFileIndexComparison [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.incremental.commit.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.incremental.commit.forceVerifyInTests [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.incremental.commit.verify [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.insert.byName.schemaEvolution.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.insert.preserveNullSourceStructs [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.insertOverwrite.removeMetrics.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.insertReplaceOnOrUsing.materializeSource [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["all","auto","none"],"trims":false,"type":"choice"},"default":"auto","internal":true,"unchecked":true}]]
spark.databricks.delta.internalUdfOptimization.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.isDeltaTable.strictCheck [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.isDeltaTable.throwOnError [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.lastCheckpoint.checksum.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.lastCheckpoint.nonFileActions.threshold [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"30","internal":true,"unchecked":true}]]
spark.databricks.delta.lastCheckpoint.sidecars.threshold [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"30","internal":true,"unchecked":true}]]
spark.databricks.delta.lastCheckpoint.suppressOptionalFields [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.lastCommitVersionInSession [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"unchecked":true}]]
spark.databricks.delta.legacy.allowAmbiguousPathsInCreateTable [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.legacy.storeOptionsAsProperties [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.liquid.alterColumnAfter.statsSchemaCheck [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.loadFileSystemConfigsFromDataFrameOptions [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.maxCommitAttempts [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"10000000","internal":true,"unchecked":true}]]
spark.databricks.delta.maxNonConflictCommitAttempts [["3.5","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"10","internal":true,"unchecked":true}]]
spark.databricks.delta.maxSnapshotLineageLength [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"50","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.analysis.batchActionResolution.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.deletionVectors.persistent [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.emptySchemaTargetCheck.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.failIfSourceChanged [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.failSourceCachedAfterMaterialization [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.forceSourceMaterializationWithUnreadableFilesConfig [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.insert.fixCaseSensitiveDuplicateColumns [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.materializeCachedSource [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.materializeSource [["3.3","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["all","auto","none"],"trims":false,"type":"choice"},"default":"auto","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.materializeSource.eager [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.materializeSource.maxAttempts [["3.3","4.3",{"scope":"static","grammar":{"type":"int"},"default":"4","unchecked":true}]]
spark.databricks.delta.merge.materializeSource.rddStorageLevel [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"DISK_ONLY","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.materializeSource.rddStorageLevelFirstRetry [["3.5","4.3",{"scope":"session","grammar":{"type":"string"},"default":"DISK_ONLY_2","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.materializeSource.rddStorageLevelRetry [["3.3","3.4",{"scope":"session","grammar":{"type":"string"},"default":"DISK_ONLY_2","internal":true,"unchecked":true}],["3.5","4.3",{"scope":"session","grammar":{"type":"string"},"default":"DISK_ONLY_3","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.optimizeInsertOnlyMerge.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.optimizeMatchedOnlyMerge.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.preserveNullSourceStructs [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.preserveNullSourceStructs.updateStar [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.databricks.delta.merge.preserveNullSourceStructs","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.repartitionBeforeWrite.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.merge.skipOssResolutionWithStar [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.metrics.alwaysReportSomeZeroMetrics [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.normalizePartitionValuesOnRead [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.nullPartitionCheck.throwEnabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.numRecordsValidation.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.batchSize [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.clustering.mergeStrategy.minCubeSize.targetCubeSize [["3.5","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"161061273600","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.clustering.mergeStrategy.minCubeSize.threshold [["3.5","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"107374182400","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.conditionalIncrementMetric.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.maxDeletedRowsRatio [["3.3","4.3",{"scope":"session","grammar":{"max":1,"min":0,"type":"double"},"default":"0.05","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.maxFileSize [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"1073741824","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.maxThreads [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"15","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.minFileSize [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"1073741824","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.repartition.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.zorder.checkStatsCollection.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.optimize.zorder.fastInterleaveBits.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.optimizeMetadataQuery.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.optimizeWrite.binSize [["3.5","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1048576},"default":"536870912b","internal":true,"unchecked":true}]]
spark.databricks.delta.optimizeWrite.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"unchecked":true}]]
spark.databricks.delta.optimizeWrite.maxShufflePartitions [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2000","internal":true,"unchecked":true}]]
spark.databricks.delta.optimizeWrite.numShuffleBlocks [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"50000000","internal":true,"unchecked":true}]]
spark.databricks.delta.partitionColumnChangeCheck [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["false","log-only","true"],"trims":false,"type":"choice"},"default":"log-only","internal":true,"unchecked":true}]]
spark.databricks.delta.partitionColumnValidity.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.postCommitHook.throwOnError [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.properties.defaults.minReaderVersion [["3.3","4.3",{"scope":"session","grammar":{"max":3,"min":1,"type":"int"},"default":"1","unchecked":true}]]
spark.databricks.delta.properties.defaults.minWriterVersion [["3.3","3.3",{"scope":"session","grammar":{"max":7,"min":1,"type":"int"},"default":"2","unchecked":true}],["3.4","3.4",{"scope":"session","grammar":{"except":[6],"max":7,"min":1,"type":"int"},"default":"2","unchecked":true}],["3.5","4.3",{"scope":"session","grammar":{"max":7,"min":1,"type":"int"},"default":"2","unchecked":true}]]
spark.databricks.delta.readProtocolAndMetadataFromChecksum.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.replace.protocolDowngradeAllowed [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.replaceOn.dataframe.writer.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.replaceUsing.dataframe.writer.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.replaceWhere.constraintCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.replaceWhere.dataColumns.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.replaceWhere.dataColumns.metrics.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.replaceWhere.dataColumnsWithCDF.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.requiredSparkConfsCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.resolveMergeUpdateStructsByName.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.restore.protocolDowngradeAllowed [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.retentionDurationCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.rowIds.allowForDevOnly [["3.4","3.4",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.rowTracking.backfill.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.rowTracking.backfill.maxNumBatchesInParallel [["3.5","3.5",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1","internal":true,"unchecked":true}]]
spark.databricks.delta.rowTracking.backfill.maxNumFiles [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"22000","internal":true,"unchecked":true}]]
spark.databricks.delta.rowTracking.ignoreSuspension [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.sampling.enabled [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.schema.autoMerge.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.schema.removeExistsDefault [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.schema.removeSparkInternalMetadata [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.schema.typeCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.schemaEvolution.merge.fixNestedStructAlignment [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.setTransactionsInCrc.maxAllowed [["3.5","4.3",{"scope":"session","grammar":{"type":"long"},"default":"100","internal":true,"unchecked":true}]]
spark.databricks.delta.setTransactionsInCrc.writeOnCommit [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.skipRecordingEmptyCommits [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.skipRedirectFeature [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.skipping.enhancedIsNullPushdownExprs.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.skipping.enhancedIsNullPushdownExprs.maxDepth [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"8","internal":true,"unchecked":true}]]
spark.databricks.delta.skipping.partitionLikeDataSkipping.additionalSupportedExpressions [["4.0","4.3",{"scope":"session","grammar":{"type":"string"},"internal":true,"unchecked":true}]]
spark.databricks.delta.skipping.partitionLikeDataSkipping.limitToClusteringColumns [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.skipping.partitionLikeDataSkippingFilesThreshold [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","internal":true,"unchecked":true}]]
spark.databricks.delta.skipping.partitionLikeFilters.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.snapshot.filesystemListing.filterStagedCommits.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.snapshot.logging.maxFilesThreshold [["4.0","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"500000","internal":true,"unchecked":true}]]
spark.databricks.delta.snapshotCache.storageLevel [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"MEMORY_AND_DISK_SER","internal":true,"unchecked":true}]]
spark.databricks.delta.snapshotLoading.maxRetries [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"2","internal":true,"unchecked":true}]]
spark.databricks.delta.snapshotPartitions [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.cdfEnableHistoricalProtocol [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.cdfStreamingAutoResolveResponseFormat [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.enableAutoResolveForCdf [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.enableDeltaFormatBatch [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.forceDeltaFormat [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.streamingAutoResolveResponseFormat [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.streamingConvertStartingTimestampToVersion [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.spark.sql.delta.sharing.streamingEnableHistoricalProtocol [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.stalenessLimit [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"time","unit":1},"default":"0ms","unchecked":true}]]
spark.databricks.delta.stats.collect [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.stats.collect.using.tableSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.stats.limitPerVariant [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"0","internal":true,"unchecked":true}]]
spark.databricks.delta.stats.limitPushdown.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.stats.limitPushdown.skipNonDeterministicFilters.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.stats.skipping [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.statsAsStructInCheckpoint.forcedDisabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.allowSchemaLocationOutsideCheckpointLocation [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.createDataFrame.dropNullColumns [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.distributedInitialSnapshot [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.ignoreInternalMetadataForSchemaChange.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.initialSnapshotMaxFiles [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100000","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.logSizeInMemoryThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"134217728","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.nonAdditiveSchemaEvolution.enabled [["3.4","3.4",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.offsetValidation.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.schemaTracking.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.schemaTracking.mergeConsecutiveSchemaChanges.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.schemaTracking.metadataPathCheck.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.schemaValidationOnRestart.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.sink.allowImplicitCasts [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.sink.implicitCastEscapeColumnNames [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.sink.implicitCastForTypeMismatchOnly [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.trailingCommitValidation.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.unsafeReadOnIncompatibleColumnMappingSchemaChanges.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.unsafeReadOnIncompatibleSchemaChangesDuringStreamStart.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.unsafeReadOnNullabilityChange.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.streaming.unsafeReadOnPartitionColumnChanges.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.table.parquetV2.timestampOutputType [["4.0","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["INT96","TIMESTAMP_MICROS","TIMESTAMP_MILLIS"],"trims":false,"type":"choice"},"default":"TIMESTAMP_MICROS","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.allowMetadataCleanupWhenAllProtocolsSupported [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.dev.allowMetadataCleanupCheckpointExistenceCheck.disabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.dev.fastDropFeature.DVDiscoveryInVacuum.disabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.dev.fastDropFeature.enabled [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.dev.unsupportedTableFeatures.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.fastDropFeature.alwaysValidateProtocolInStreaming.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.fastDropFeature.dvTombstoneCountThreshold [["4.0","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"10000","unchecked":true}]]
spark.databricks.delta.tableFeatures.fastDropFeature.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.fastDropFeature.generateDVTombstones.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.tableFeatures.testFeatures.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.tablePropertyConstraintsCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.testOnly.dataFileNamePrefix [["3.5","4.3",{"scope":"static","grammar":{"type":"string"},"default":"","internal":true,"unchecked":true}]]
spark.databricks.delta.testOnly.dvFileNamePrefix [["3.5","4.3",{"scope":"static","grammar":{"type":"string"},"default":"","internal":true,"unchecked":true}]]
spark.databricks.delta.timeTravel.parsing.strict [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.timeTravel.resolveOnIdentifier.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.allowAutomaticWidening [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["ALWAYS","NEVER","SAME_FAMILY_TYPE"],"trims":false,"type":"choice"},"default":"ALWAYS","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.allowIntegralDecimalCoercion [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.allowTypeChangeStreamingDeltaSource [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.allowUnsupportedIcebergTypeChanges [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.bypassStreamingTypeChangeCheck [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.bypassUnsupportedTypeChangeCheck [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.enableStreamingSchemaTracking [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.typeWidening.removeSchemaMetadata [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.uniform.hudi.sync.convert.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.uniform.iceberg.geospatial.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.uniform.iceberg.include.base.converted.version [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.uniform.iceberg.maxActionsToConvertForCommitLarge [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1000000","unchecked":true}]]
spark.databricks.delta.uniform.iceberg.retry.times [["3.5","4.3",{"scope":"session","grammar":{"type":"int"},"default":"3","internal":true,"unchecked":true}]]
spark.databricks.delta.uniform.iceberg.sync.convert.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.uniform.iceberg.v3.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.update.deletionVectors.persistent [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.updateAndMergeCastingFollowsAnsiEnabledFlag [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.v2.enableMode [["4.0","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["AUTO","NONE","STRICT"],"trims":false,"type":"choice"},"default":"AUTO","unchecked":true}]]
spark.databricks.delta.vacuum.enforceDeletedFileAndLogRetentionDurationCompatibility [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.vacuum.enforceTimeTravelWithinDeletedFileRetentionDuration [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.vacuum.lite.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.vacuum.logging.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"unchecked":true}]]
spark.databricks.delta.vacuum.parallelDelete.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","unchecked":true}]]
spark.databricks.delta.vacuum.parallelDelete.parallelism [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"unchecked":true}]]
spark.databricks.delta.vacuum.relativize.ignoreError [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.vacuum.retentionWindowIgnore.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.variant.disableVariantTableFeatureForSpark40 [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.variant.forceUsePreviewTableFeature [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.variantShredding.collectVariantDataSkippingStats [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.variantShredding.forceUsePreviewTableFeature [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.variantShredding.guardVariantInStatsSchema.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.variantShredding.parseFooterForStats [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.versionChecksum.forcedValidationInterval [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"400","internal":true,"unchecked":true}]]
spark.databricks.delta.versionChecksum.forcedValidationMinTimeIntevalMinutes [["4.0","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"720","internal":true,"unchecked":true}]]
spark.databricks.delta.workAroundColonsInHadoopPaths.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.write.dataFilesToSubdir [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.write.txnAppId [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"internal":true,"unchecked":true}]]
spark.databricks.delta.write.txnVersion [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"internal":true,"unchecked":true}]]
spark.databricks.delta.write.txnVersion.autoReset.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.delta.write.utcTimestampPartitionValues [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.delta.writeChecksumFile.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","unchecked":true}]]
spark.databricks.delta.writeChecksumFile.histogramFollowsProtocol [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.io.skipping.mdc.addNoise [["3.3","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true,"unchecked":true}]]
spark.databricks.io.skipping.mdc.rangeId.max [["3.3","4.2",{"scope":"session","grammar":{"min":2,"type":"int"},"default":"1000","internal":true,"unchecked":true}]]
spark.databricks.io.skipping.mdc.sortWithinFiles [["4.0","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true,"unchecked":true}]]
spark.databricks.io.skipping.stringPrefixLength [["3.3","4.2",{"scope":"session","grammar":{"type":"int"},"default":"32","internal":true,"unchecked":true}]]
spark.dead.worker.persistence [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"15","since":"0.8.0","unchecked":true}]]
spark.decommission.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.default.parallelism [["4.0","4.3",{"scope":"launch","grammar":{"type":"int"},"since":"0.5.0"}]]
spark.deploy.appIdPattern [["4.0","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"app-%s-%04d","since":"4.0.0","unchecked":true}]]
spark.deploy.appNumberModulo [["4.0","4.3",{"scope":"launch","grammar":{"min":1000,"type":"int"},"since":"4.0.0","unchecked":true}]]
spark.deploy.defaultCores [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"default":"2147483647","since":"0.9.0","unchecked":true}],["4.0","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"0.9.0","unchecked":true}]]
spark.deploy.driverIdPattern [["4.0","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"driver-%s-%04d","since":"4.0.0","unchecked":true}]]
spark.deploy.maxDrivers [["4.0","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"4.0.0","unchecked":true}]]
spark.deploy.maxExecutorRetries [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"10","since":"1.6.3","unchecked":true}]]
spark.deploy.recoveryCompressionCodec [["4.0","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"4.0.0","unchecked":true}]]
spark.deploy.recoveryDirectory [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"","since":"0.8.1","unchecked":true}]]
spark.deploy.recoveryMode [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"NONE","since":"0.8.1","unchecked":true}]]
spark.deploy.recoveryMode.factory [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"","since":"1.2.0","unchecked":true}]]
spark.deploy.recoverySerializationFilter [["4.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"java.**;scala.**;org.apache.spark.**;!*","since":"4.3.0","unchecked":true}]]
spark.deploy.recoveryTimeout [["4.0","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1000},"since":"4.0.0","unchecked":true}]]
spark.deploy.retainedApplications [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"200","since":"0.8.0","unchecked":true}]]
spark.deploy.retainedDrivers [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"200","since":"1.1.0","unchecked":true}]]
spark.deploy.spreadOut [["3.3","3.5",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"0.6.1","unchecked":true}]]
spark.deploy.spreadOutApps [["4.0","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","oldNames":["spark.deploy.spreadOut"],"since":"0.6.1","unchecked":true}]]
spark.deploy.spreadOutDrivers [["4.0","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","unchecked":true}]]
spark.deploy.workerSelectionPolicy [["4.0","4.3",{"scope":"launch","grammar":{"anyCase":true,"choices":["CORES_FREE_ASC","CORES_FREE_DESC","MEMORY_FREE_ASC","MEMORY_FREE_DESC","WORKER_ID"],"trims":false,"type":"choice"},"default":"CORES_FREE_DESC","since":"4.0.0","unchecked":true}]]
spark.deploy.zookeeper.dir [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"0.8.1","unchecked":true}]]
spark.deploy.zookeeper.url [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"0.8.1","unchecked":true}]]
spark.diskStore.subDirectories [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"64","since":"0.6.0"}]]
spark.driver.appUIAddress [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.1.0","unchecked":true}]]
spark.driver.bindAddress [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"fallback":"spark.driver.host","since":"2.1.0"}]]
spark.driver.blockManager.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"fallback":"spark.blockManager.port","since":"2.1.0"}]]
spark.driver.cores [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"1.3.0"}]]
spark.driver.defaultExtraClassPath [["4.0","4.0",{"scope":"core","grammar":{"type":"string"},"default":"hive-jackson/*","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"core","grammar":{"type":"string"},"default":"","since":"4.0.0","internal":true}]]
spark.driver.extraClassPath [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.driver.extraJavaOptions [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.driver.extraLibraryPath [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.driver.host [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"defaultVaries":true,"since":"0.7.0"}]]
spark.driver.limitActiveProcessorCount.enabled [["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.driver.log.allowErasureCoding [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.driver.log.dfsDir [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0"}]]
spark.driver.log.layout [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0"}]]
spark.driver.log.localDir [["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.0.0"}]]
spark.driver.log.persistToDfs.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.driver.log.redirectConsoleOutputs [["4.1","4.3",{"scope":"core","grammar":{"type":"list"},"default":"stdout,stderr","since":"4.1.0"}]]
spark.driver.maxResultSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"1g","since":"1.2.0"}]]
spark.driver.memory [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"default":"1g","since":"1.1.1"}]]
spark.driver.memoryOverhead [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"oldNames":["spark.yarn.driver.memoryOverhead"],"since":"2.3.0"}]]
spark.driver.memoryOverheadFactor [["3.3","4.3",{"scope":"core","grammar":{"min":5e-324,"type":"double"},"default":"0.1","since":"3.3.0"}]]
spark.driver.metrics.pollingInterval [["4.1","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"fallback":"spark.executor.heartbeatInterval","since":"4.1.0"}]]
spark.driver.minMemoryOverhead [["4.0","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"default":"384m","since":"4.0.0"}]]
spark.driver.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"0","since":"0.7.0"}]]
spark.driver.resourcesFile [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0","internal":true}]]
spark.driver.supervise [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.3.0"}]]
spark.driver.timeout [["4.0","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":60000},"default":"0min","since":"4.0.0"}]]
spark.driver.userClassPathFirst [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.3.0"}]]
spark.dynamicAllocation.cachedExecutorIdleTimeout [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"2147483647000ms","since":"1.4.0"}]]
spark.dynamicAllocation.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.2.0"}]]
spark.dynamicAllocation.executorAllocationRatio [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"1.0","since":"2.4.0"}]]
spark.dynamicAllocation.executorIdleTimeout [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"60000ms","since":"1.2.0"}]]
spark.dynamicAllocation.initialExecutors [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"fallback":"spark.dynamicAllocation.minExecutors","since":"1.3.0"}]]
spark.dynamicAllocation.maxExecutors [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"1.2.0"}]]
spark.dynamicAllocation.minExecutors [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"0","since":"1.2.0"}]]
spark.dynamicAllocation.schedulerBacklogTimeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"1000ms","since":"1.2.0"}]]
spark.dynamicAllocation.shuffleTracking.enabled [["3.3","3.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.dynamicAllocation.shuffleTracking.timeout [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1},"default":"9223372036854775807ms","since":"3.0.0"}]]
spark.dynamicAllocation.sustainedSchedulerBacklogTimeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"fallback":"spark.dynamicAllocation.schedulerBacklogTimeout","since":"1.2.0"}]]
spark.dynamicAllocation.testing [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.2.0"}]]
spark.eventLog.buffer.kb [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1024},"default":"100k","since":"1.0.0"}]]
spark.eventLog.compress [["3.3","3.5",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.0.0"}]]
spark.eventLog.compression.codec [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"zstd","since":"3.0.0"}]]
spark.eventLog.dir [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"/tmp/spark-events","since":"1.0.0"}]]
spark.eventLog.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.0"}]]
spark.eventLog.erasureCoding.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.eventLog.excludedPatterns [["4.1","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"4.1.0"}]]
spark.eventLog.gcMetrics.oldGenerationGarbageCollectors [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"MarkSweepCompact,PS MarkSweep,ConcurrentMarkSweep,G1 Old Generation","since":"3.0.0"}]]
spark.eventLog.gcMetrics.youngGenerationGarbageCollectors [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"Copy,PS Scavenge,ParNew,G1 Young Generation","since":"3.0.0"}]]
spark.eventLog.includeTaskMetricsAccumulators [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.eventLog.logBlockUpdates.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.eventLog.logStageExecutorMetrics [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.eventLog.longForm.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.4.0"}]]
spark.eventLog.overwrite [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.0"}]]
spark.eventLog.rolling.enabled [["3.3","3.5",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.eventLog.rolling.maxFileSize [["3.3","4.0",{"scope":"core","grammar":{"min":10485760,"type":"bytes","unit":1},"default":"128m","since":"3.0.0"}],["4.1","4.3",{"scope":"core","grammar":{"min":2097152,"type":"bytes","unit":1},"default":"128m","since":"3.0.0"}]]
spark.eventLog.testing [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.1","internal":true}]]
spark.excludeOnFailure.application.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"since":"4.0.0"}]]
spark.excludeOnFailure.application.fetchFailure.enabled [["3.3","4.0",{"scope":"core","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.blacklist.application.fetchFailure.enabled"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.excludeOnFailure.application.maxFailedExecutorsPerNode [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"2","oldNames":["spark.blacklist.application.maxFailedExecutorsPerNode"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2","since":"3.1.0"}]]
spark.excludeOnFailure.application.maxFailedTasksPerExecutor [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"2","oldNames":["spark.blacklist.application.maxFailedTasksPerExecutor"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2","since":"3.1.0"}]]
spark.excludeOnFailure.enabled [["3.3","4.0",{"scope":"core","grammar":{"type":"boolean"},"oldNames":["spark.blacklist.enabled"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"since":"3.1.0"}]]
spark.excludeOnFailure.killExcludedExecutors [["3.3","4.0",{"scope":"core","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.blacklist.killBlacklistedExecutors"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.excludeOnFailure.killExcludedExecutors.decommission [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.excludeOnFailure.stage.maxFailedExecutorsPerNode [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"2","oldNames":["spark.blacklist.stage.maxFailedExecutorsPerNode"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2","since":"3.1.0"}]]
spark.excludeOnFailure.stage.maxFailedTasksPerExecutor [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"2","oldNames":["spark.blacklist.stage.maxFailedTasksPerExecutor"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2","since":"3.1.0"}]]
spark.excludeOnFailure.task.maxTaskAttemptsPerExecutor [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"1","oldNames":["spark.blacklist.task.maxTaskAttemptsPerExecutor"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"3.1.0"}]]
spark.excludeOnFailure.task.maxTaskAttemptsPerNode [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"2","oldNames":["spark.blacklist.task.maxTaskAttemptsPerNode"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2","since":"3.1.0"}]]
spark.excludeOnFailure.taskAndStage.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"since":"4.0.0"}]]
spark.excludeOnFailure.timeout [["3.3","4.0",{"scope":"core","grammar":{"type":"time","unit":1},"oldNames":["spark.blacklist.timeout"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"since":"3.1.0"}]]
spark.executor.allowSparkContext [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.1"}]]
spark.executor.cores [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"1.0.0"}]]
spark.executor.decommission.forceKillTimeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"since":"3.2.0"}]]
spark.executor.decommission.killInterval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"since":"3.1.0"}]]
spark.executor.decommission.signal [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"PWR","since":"3.2.0"}]]
spark.executor.defaultExtraClassPath [["4.0","4.0",{"scope":"core","grammar":{"type":"string"},"default":"hive-jackson/*","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"core","grammar":{"type":"string"},"default":"","since":"4.0.0","internal":true}]]
spark.executor.extraClassPath [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.executor.extraJavaOptions [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.executor.extraLibraryPath [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.0"}]]
spark.executor.failuresValidityInterval [["3.5","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"oldNames":["spark.yarn.executor.failuresValidityInterval"],"since":"3.5.0"}]]
spark.executor.heartbeat.dropZeroAccumulatorUpdates [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.executor.heartbeat.maxFailures [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"60","since":"1.6.2","internal":true}]]
spark.executor.heartbeatInterval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"10s","since":"1.1.0"}]]
spark.executor.id [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.2.0"}]]
spark.executor.instances [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"since":"1.0.0"}]]
spark.executor.isolatedSessionCache.size [["4.1","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"100","since":"4.1.0"}]]
spark.executor.killOnFatalError.depth [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"5","since":"3.1.0","internal":true}]]
spark.executor.limitActiveProcessorCount.enabled [["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.executor.logs.redirectConsoleOutputs [["4.1","4.3",{"scope":"core","grammar":{"type":"list"},"default":"stdout,stderr","since":"4.1.0"}]]
spark.executor.logs.rolling.enableCompression [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.0.2"}]]
spark.executor.logs.rolling.maxRetainedFiles [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"-1","since":"1.1.0"}]]
spark.executor.logs.rolling.maxSize [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"1048576","oldNames":["spark.executor.logs.rolling.size.maxBytes"],"since":"1.4.0"}]]
spark.executor.logs.rolling.strategy [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"","since":"1.1.0"}]]
spark.executor.logs.rolling.time.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"daily","since":"1.1.0"}]]
spark.executor.maxNumFailures [["3.5","4.3",{"scope":"core","grammar":{"type":"int"},"oldNames":["spark.yarn.max.executor.failures"],"since":"3.5.0"}]]
spark.executor.memory [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"default":"1g","since":"0.7.0"}]]
spark.executor.memoryOverhead [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"oldNames":["spark.yarn.executor.memoryOverhead"],"since":"2.3.0"}]]
spark.executor.memoryOverheadFactor [["3.3","4.3",{"scope":"core","grammar":{"min":5e-324,"type":"double"},"default":"0.1","since":"3.3.0"}]]
spark.executor.metrics.fileSystemSchemes [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"file,hdfs","since":"3.1.0"}]]
spark.executor.metrics.pollingInterval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"0","since":"3.0.0"}]]
spark.executor.minMemoryOverhead [["4.0","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"default":"384m","since":"4.0.0"}]]
spark.executor.processTreeMetrics.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.executor.pyspark.memory [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"since":"2.4.0"}]]
spark.executor.python.worker.log.details [["3.5","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.5.0"}]]
spark.executor.syncLogLevel.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.executor.uri [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"0.8.0","unchecked":true}]]
spark.executor.userClassPathFirst [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.files.userClassPathFirst"],"since":"1.3.0"}]]
spark.extraListeners [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"since":"1.3.0"}]]
spark.file.transferTo [["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.4.0"}]]
spark.files [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.0.0"}]]
spark.files.fetchFailure.unRegisterOutputOnHost [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.files.ignoreCorruptFiles [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.1.0"}]]
spark.files.ignoreMissingFiles [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.4.0"}]]
spark.files.maxPartitionBytes [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"134217728b","since":"2.1.0"}]]
spark.files.openCostInBytes [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"4194304b","since":"2.1.0"}]]
spark.hadoopRDD.ignoreEmptySplits [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.3.0","internal":true}]]
spark.history.custom.executor.log.url [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0"}]]
spark.history.custom.executor.log.url.applyIncompleteApplication [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.history.fs.cleaner.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.4.0"}]]
spark.history.fs.cleaner.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"1d","oldNames":["spark.history.fs.cleaner.interval.seconds"],"since":"1.4.0"}]]
spark.history.fs.cleaner.maxAge [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"7d","oldNames":["spark.history.fs.cleaner.maxAge.seconds"],"since":"1.4.0"}]]
spark.history.fs.cleaner.maxNum [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"3.0.0"}]]
spark.history.fs.driverlog.cleaner.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"fallback":"spark.history.fs.cleaner.enabled","since":"3.0.0"}]]
spark.history.fs.driverlog.cleaner.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"fallback":"spark.history.fs.cleaner.interval","since":"3.0.0"}]]
spark.history.fs.driverlog.cleaner.maxAge [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"fallback":"spark.history.fs.cleaner.maxAge","since":"3.0.0"}]]
spark.history.fs.endEventReparseChunkSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"1m","since":"2.4.0"}]]
spark.history.fs.eventLog.maxLineLength [["3.5","3.5",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"256m","since":"3.5.10"}],["4.0","4.0",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"256m","since":"4.0.5"}],["4.1","4.1",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"256m","since":"4.1.4"}],["4.2","4.2",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"256m","since":"4.2.1"}],["4.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"256m","since":"4.3.0"}]]
spark.history.fs.eventLog.onDemandLoadEnabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.history.fs.eventLog.rolling.compaction.score.threshold [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"0.7","since":"3.0.0","internal":true}]]
spark.history.fs.eventLog.rolling.maxFilesToRetain [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"3.0.0"}]]
spark.history.fs.eventLog.rolling.onDemandLoadEnabled [["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.history.fs.inProgressOptimization.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.4.0"}]]
spark.history.fs.logDirectory [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"file:/tmp/spark-events","since":"1.1.0"}]]
spark.history.fs.logDirectory.names [["4.2","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.2.0"}]]
spark.history.fs.numCompactThreads [["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"4.1.0"}]]
spark.history.fs.numReplayThreads [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"2.0.0"}]]
spark.history.fs.safemodeCheck.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"5s","since":"1.6.0"}]]
spark.history.fs.update.batchSize [["3.4","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"3.4.0"}]]
spark.history.fs.update.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"10s","oldNames":["spark.history.fs.update.interval.seconds","spark.history.fs.updateInterval","spark.history.updateInterval"],"since":"1.4.0"}]]
spark.history.fs.update.scanDisabledPathPatterns [["4.2","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"4.2.0"}]]
spark.history.kerberos.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.1"}]]
spark.history.kerberos.keytab [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.1"}]]
spark.history.kerberos.principal [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.0.1"}]]
spark.history.provider [["3.3","3.5",{"scope":"core","grammar":{"type":"string"},"since":"1.1.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"default":"org.apache.spark.deploy.history.FsHistoryProvider","since":"1.1.0"}]]
spark.history.retainedApplications [["3.3","4.0",{"scope":"core","grammar":{"type":"int"},"default":"50","since":"1.0.0"}],["4.1","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"50","since":"1.0.0"}]]
spark.history.store.hybridStore.diskBackend [["3.3","3.3",{"scope":"core","grammar":{"anyCase":true,"choices":["LEVELDB","ROCKSDB"],"trims":false,"type":"choice"},"default":"LEVELDB","since":"3.3.0"}],["3.4","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["LEVELDB","ROCKSDB"],"trims":false,"type":"choice"},"default":"ROCKSDB","since":"3.3.0"}]]
spark.history.store.hybridStore.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.history.store.hybridStore.maxMemoryUsage [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"2g","since":"3.1.0"}]]
spark.history.store.maxDiskUsage [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"10g","since":"2.3.0"}]]
spark.history.store.path [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.3.0"}]]
spark.history.store.serializer [["3.4","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["JSON","PROTOBUF"],"trims":false,"type":"choice"},"default":"JSON","since":"3.4.0"}]]
spark.history.ui.acls.enable [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.0.1"}]]
spark.history.ui.admin.acls [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.1.1"}]]
spark.history.ui.admin.acls.groups [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.1.1"}]]
spark.history.ui.maxApplications [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"2.0.1"}]]
spark.history.ui.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"18080","since":"1.0.0"}]]
spark.history.ui.title [["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"default":"History Server","since":"4.0.0"}]]
spark.io.compression.codec [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"lz4","since":"0.8.0"}]]
spark.io.compression.lz4.blockSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"32k","oldNames":["spark.io.compression.lz4.block.size"],"since":"1.4.0"}]]
spark.io.compression.lzf.parallel.enabled [["4.0","4.0",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.io.compression.snappy.blockSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"32k","oldNames":["spark.io.compression.snappy.block.size"],"since":"1.4.0"}]]
spark.io.compression.zstd.bufferPool.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}]]
spark.io.compression.zstd.bufferSize [["3.3","4.2",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"32k","since":"2.3.0"}],["4.3","4.3",{"scope":"core","grammar":{"max":2147483632,"min":1,"type":"bytes","unit":1},"default":"32k","since":"2.3.0"}]]
spark.io.compression.zstd.level [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"2.3.0"}]]
spark.io.compression.zstd.strategy [["4.1","4.3",{"scope":"core","grammar":{"type":"int"},"since":"4.1.0"}]]
spark.io.compression.zstd.workers [["4.0","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"0","since":"4.0.0"}]]
spark.io.crypto.cipher.transformation [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"AES/CTR/NoPadding","since":"2.1.0","internal":true}]]
spark.io.encryption.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.1.0"}]]
spark.io.encryption.keySizeBits [["3.3","4.3",{"scope":"core","grammar":{"max":256,"min":128,"type":"int"},"default":"128","since":"2.1.0"}]]
spark.io.encryption.keygen.algorithm [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"HmacSHA1","since":"2.1.0"}]]
spark.io.warning.largeFileThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"1073741824b","since":"3.0.0","internal":true}]]
spark.jars [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"0.9.0"}]]
spark.jars.excludes [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.5.0"}]]
spark.jars.ivy [["3.3","3.5",{"scope":"core","grammar":{"type":"string"},"since":"1.3.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"default":"~/.ivy2.5.2","since":"1.3.0"}]]
spark.jars.ivySettings [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.2.0"}]]
spark.jars.packages [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.5.0"}]]
spark.jars.repositories [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.3.0"}]]
spark.kerberos.access.hadoopFileSystems [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","oldNames":["spark.yarn.access.hadoopFileSystems","spark.yarn.access.namenodes"],"since":"3.0.0"}]]
spark.kerberos.keytab [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"oldNames":["spark.yarn.keytab"],"since":"3.0.0"}]]
spark.kerberos.principal [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"oldNames":["spark.yarn.principal"],"since":"3.0.0"}]]
spark.kerberos.relogin.period [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"1m","oldNames":["spark.yarn.kerberos.relogin.period"],"since":"3.0.0"}]]
spark.kerberos.renewal.credentials [["3.3","4.3",{"scope":"core","grammar":{"anyCase":false,"choices":["ccache","keytab"],"trims":false,"type":"choice"},"default":"keytab","since":"3.0.0"}]]
spark.kryo.classesToRegister [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.2.0"}]]
spark.kryo.pool [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.kryo.referenceTracking [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"0.8.0"}]]
spark.kryo.registrationRequired [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.1.0"}]]
spark.kryo.registrator [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"0.5.0"}]]
spark.kryo.unsafe [["3.3","3.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.1.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.1.0"}]]
spark.kryoserializer.buffer [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1024},"default":"64k","oldNames":["spark.kryoserializer.buffer.mb"],"since":"1.4.0"}]]
spark.kryoserializer.buffer.max [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"default":"64m","oldNames":["spark.kryoserializer.buffer.max.mb"],"since":"1.4.0"}]]
spark.kubernetes.allocation.batch.delay [["3.3","3.5",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1},"default":"1s","since":"2.3.0","unchecked":true}],["4.0","4.3",{"scope":"launch","grammar":{"min":101,"type":"time","unit":1},"default":"1s","since":"2.3.0","unchecked":true}]]
spark.kubernetes.allocation.batch.size [["3.3","3.5",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"5","since":"2.3.0","unchecked":true}],["4.0","4.1",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"10","since":"2.3.0","unchecked":true}],["4.2","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"20","since":"2.3.0","unchecked":true}]]
spark.kubernetes.allocation.driver.readinessTimeout [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1000},"default":"1s","since":"3.1.3","unchecked":true}]]
spark.kubernetes.allocation.executor.timeout [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1},"default":"600s","since":"3.1.0","unchecked":true}]]
spark.kubernetes.allocation.maxPendingPods [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"3.2.0","unchecked":true}]]
spark.kubernetes.allocation.maxPendingPodsPerRp [["4.1","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"4.1.0","unchecked":true}]]
spark.kubernetes.allocation.maximum [["4.1","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"4.1.0","unchecked":true}]]
spark.kubernetes.allocation.pods.allocator [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"direct","since":"3.3.0","unchecked":true}]]
spark.kubernetes.allocation.recoveryMode.enabled [["4.2","4.3",{"scope":"launch","grammar":{"type":"boolean"},"since":"4.2.0","unchecked":true}]]
spark.kubernetes.appKillPodDeletionGracePeriod [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1000},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.authenticate.driver.serviceAccountName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.kubernetes.authenticate.executor.serviceAccountName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.1.0","unchecked":true}]]
spark.kubernetes.configMap.maxSize [["3.3","4.3",{"scope":"launch","grammar":{"max":1048576,"type":"long"},"default":"1048576","since":"3.1.0","unchecked":true}]]
spark.kubernetes.container.image [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.kubernetes.container.image.pullPolicy [["3.3","4.3",{"scope":"launch","grammar":{"anyCase":false,"choices":["Always","IfNotPresent","Never"],"trims":false,"type":"choice"},"default":"IfNotPresent","since":"2.3.0","unchecked":true}]]
spark.kubernetes.container.image.pullSecrets [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.4.0","unchecked":true}]]
spark.kubernetes.context [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.decommission.script [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"/opt/decom.sh","since":"3.2.0","unchecked":true}]]
spark.kubernetes.driver.annotateExitException [["4.1","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","unchecked":true}]]
spark.kubernetes.driver.connectionTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"10000","since":"3.0.0","unchecked":true}]]
spark.kubernetes.driver.container.image [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"fallback":"spark.kubernetes.container.image","since":"2.3.0","unchecked":true}]]
spark.kubernetes.driver.limit.cores [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.kubernetes.driver.master [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"defaultVaries":true,"since":"3.0.0","unchecked":true}]]
spark.kubernetes.driver.ownPersistentVolumeClaim [["3.3","3.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","unchecked":true}],["3.4","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.2.0","unchecked":true}]]
spark.kubernetes.driver.pod.excludedFeatureSteps [["4.1","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"4.1.0","unchecked":true}]]
spark.kubernetes.driver.pod.featureSteps [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"3.2.0","unchecked":true}]]
spark.kubernetes.driver.pod.name [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.kubernetes.driver.podTemplateContainerName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.driver.podTemplateFile [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.driver.request.cores [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.driver.requestTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"10000","since":"3.0.0","unchecked":true}]]
spark.kubernetes.driver.resourceNamePrefix [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","internal":true,"unchecked":true}]]
spark.kubernetes.driver.reusePersistentVolumeClaim [["3.3","3.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","unchecked":true}],["3.4","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.2.0","unchecked":true}]]
spark.kubernetes.driver.scheduler.name [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.3.0","unchecked":true}]]
spark.kubernetes.driver.securityContext.allowPrivilegeEscalation [["4.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"fallback":"spark.kubernetes.securityContext.allowPrivilegeEscalation","since":"4.3.0","unchecked":true}]]
spark.kubernetes.driver.service.deleteOnTermination [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.2.0","unchecked":true}]]
spark.kubernetes.driver.service.ipFamilies [["3.4","4.3",{"scope":"launch","grammar":{"anyCase":false,"choices":["IPv4","IPv4,IPv6","IPv6","IPv6,IPv4"],"trims":false,"type":"choice"},"default":"IPv4","since":"3.4.0","unchecked":true}]]
spark.kubernetes.driver.service.ipFamilyPolicy [["3.4","4.3",{"scope":"launch","grammar":{"anyCase":false,"choices":["PreferDualStack","RequireDualStack","SingleStack"],"trims":false,"type":"choice"},"default":"SingleStack","since":"3.4.0","unchecked":true}]]
spark.kubernetes.driver.service.publishNotReadyAddresses [["4.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","unchecked":true}]]
spark.kubernetes.driver.waitToReusePersistentVolumeClaim [["3.4","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","unchecked":true}]]
spark.kubernetes.dynamicAllocation.deleteGracePeriod [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"5s","since":"3.0.0","unchecked":true}]]
spark.kubernetes.executor.apiPollingInterval [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1},"default":"30s","since":"2.4.0","unchecked":true}]]
spark.kubernetes.executor.checkAllContainers [["3.3","3.5",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","unchecked":true}],["4.0","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","unchecked":true}]]
spark.kubernetes.executor.container.image [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"fallback":"spark.kubernetes.container.image","since":"2.3.0","unchecked":true}]]
spark.kubernetes.executor.decommissionLabel [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.3.0","unchecked":true}]]
spark.kubernetes.executor.decommissionLabelValue [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.3.0","unchecked":true}]]
spark.kubernetes.executor.deleteOnTermination [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","unchecked":true}]]
spark.kubernetes.executor.deletedExecutorsCacheTimeout [["4.1","4.3",{"scope":"launch","grammar":{"min":0,"type":"time","unit":1000},"default":"180000ms","since":"4.1.0","internal":true,"unchecked":true}]]
spark.kubernetes.executor.disableConfigMap [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","unchecked":true}]]
spark.kubernetes.executor.enableApiPolling [["3.4","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true,"unchecked":true}]]
spark.kubernetes.executor.enableApiWatcher [["3.4","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true,"unchecked":true}]]
spark.kubernetes.executor.enablePollingWithResourceVersion [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","unchecked":true}]]
spark.kubernetes.executor.eventProcessingInterval [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1},"default":"1s","since":"2.4.0","unchecked":true}]]
spark.kubernetes.executor.limit.cores [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.kubernetes.executor.minTasksPerExecutorBeforeRolling [["3.3","4.3",{"scope":"launch","grammar":{"min":0,"type":"int"},"default":"0","since":"3.3.0","unchecked":true}]]
spark.kubernetes.executor.missingPodDetectDelta [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1},"default":"30s","since":"3.1.1","unchecked":true}]]
spark.kubernetes.executor.pod.excludedFeatureSteps [["4.1","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"4.1.0","unchecked":true}]]
spark.kubernetes.executor.pod.featureSteps [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"3.2.0","unchecked":true}]]
spark.kubernetes.executor.podDeletionCost [["4.2","4.3",{"scope":"launch","grammar":{"type":"int"},"since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.podNamePrefix [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.kubernetes.executor.podTemplateContainerName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.executor.podTemplateFile [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.executor.pvc.resizeFactor [["4.2","4.3",{"scope":"launch","grammar":{"max":1,"min":5e-324,"type":"double"},"default":"1.0","since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.pvc.resizeInterval [["4.2","4.3",{"scope":"launch","grammar":{"max":4503599627370795,"min":0,"type":"time","unit":60000},"default":"300000ms","since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.pvc.resizeThreshold [["4.2","4.3",{"scope":"launch","grammar":{"max":0.9999999999999999,"min":5e-324,"type":"double"},"default":"0.5","since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.request.cores [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.4.0","unchecked":true}]]
spark.kubernetes.executor.resizeFactor [["4.2","4.3",{"scope":"launch","grammar":{"max":1,"min":5e-324,"type":"double"},"default":"0.1","since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.resizeInterval [["4.2","4.3",{"scope":"launch","grammar":{"min":0,"type":"time","unit":1000},"default":"1m","since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.resizeThreshold [["4.2","4.3",{"scope":"launch","grammar":{"max":0.9999999999999999,"min":5e-324,"type":"double"},"default":"0.9","since":"4.2.0","unchecked":true}]]
spark.kubernetes.executor.rollInterval [["3.3","4.3",{"scope":"launch","grammar":{"min":0,"type":"time","unit":1000},"default":"0ms","since":"3.3.0","unchecked":true}]]
spark.kubernetes.executor.rollPolicy [["3.3","3.3",{"scope":"launch","grammar":{"anyCase":true,"choices":["ADD_TIME","AVERAGE_DURATION","FAILED_TASKS","ID","OUTLIER","OUTLIER_NO_FALLBACK","TOTAL_DURATION","TOTAL_GC_TIME"],"trims":false,"type":"choice"},"default":"OUTLIER","since":"3.3.0","unchecked":true}],["3.4","4.3",{"scope":"launch","grammar":{"anyCase":true,"choices":["ADD_TIME","AVERAGE_DURATION","DISK_USED","FAILED_TASKS","ID","OUTLIER","OUTLIER_NO_FALLBACK","PEAK_JVM_OFFHEAP_MEMORY","PEAK_JVM_ONHEAP_MEMORY","TOTAL_DURATION","TOTAL_GC_TIME","TOTAL_SHUFFLE_WRITE"],"trims":false,"type":"choice"},"default":"OUTLIER","since":"3.3.0","unchecked":true}]]
spark.kubernetes.executor.scheduler.name [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.executor.securityContext.allowPrivilegeEscalation [["4.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"fallback":"spark.kubernetes.securityContext.allowPrivilegeEscalation","since":"4.3.0","unchecked":true}]]
spark.kubernetes.executor.terminationGracePeriodSeconds [["4.1","4.3",{"scope":"launch","grammar":{"min":0,"type":"time","unit":1000},"default":"30s","since":"4.1.0","unchecked":true}]]
spark.kubernetes.executor.useDriverPodIP [["4.1","4.2",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","unchecked":true}],["4.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","unchecked":true}]]
spark.kubernetes.executorSnapshotsSubscribersShutdownGracePeriod [["3.4","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1000},"default":"20s","since":"3.4.0","unchecked":true}]]
spark.kubernetes.file.upload.path [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.hadoop.configMapName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.jars.avoidDownloadSchemes [["4.0","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"4.0.0"}]]
spark.kubernetes.kerberos.krb5.configMapName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.kerberos.krb5.path [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.kerberos.tokenSecret.itemKey [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.kerberos.tokenSecret.name [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","unchecked":true}]]
spark.kubernetes.legacy.useReadWriteOnceAccessMode [["3.4","3.5",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"3.4.3","internal":true,"unchecked":true}],["4.0","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.4.3","internal":true,"unchecked":true}]]
spark.kubernetes.local.dirs.tmpfs [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","unchecked":true}]]
spark.kubernetes.memoryOverheadFactor [["3.3","4.3",{"scope":"launch","grammar":{"min":0,"type":"double"},"default":"0.1","since":"2.4.0","unchecked":true}]]
spark.kubernetes.namespace [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"default","since":"2.3.0","unchecked":true}]]
spark.kubernetes.pyspark.pythonVersion [["3.3","4.0",{"scope":"launch","grammar":{"type":"string"},"since":"2.4.0","unchecked":true}]]
spark.kubernetes.report.interval [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1},"default":"1s","since":"2.3.0","unchecked":true}]]
spark.kubernetes.resource.type [["3.3","4.3",{"scope":"launch","grammar":{"anyCase":false,"choices":["java","python","r"],"trims":false,"type":"choice"},"since":"2.4.1","internal":true,"unchecked":true}]]
spark.kubernetes.scheduler.name [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.3.0","unchecked":true}]]
spark.kubernetes.securityContext.allowPrivilegeEscalation [["4.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","unchecked":true}]]
spark.kubernetes.submission.connectionTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"10000","since":"3.0.0","unchecked":true}]]
spark.kubernetes.submission.requestTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"10000","since":"3.0.0","unchecked":true}]]
spark.kubernetes.submission.waitAppCompletion [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"2.3.0","unchecked":true}]]
spark.kubernetes.submitInDriver [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"2.4.0","internal":true,"unchecked":true}]]
spark.kubernetes.trust.certificates [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","unchecked":true}]]
spark.locality.wait [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"3s","since":"0.5.0"}]]
spark.locality.wait.legacyResetOnTaskLaunch [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.locality.wait.node [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"fallback":"spark.locality.wait","since":"0.8.0"}]]
spark.locality.wait.process [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"fallback":"spark.locality.wait","since":"0.8.0"}]]
spark.locality.wait.rack [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"fallback":"spark.locality.wait","since":"0.8.0"}]]
spark.log.callerContext [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.2.0"}]]
spark.log.legacyTaskNameMdc.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.log.level [["3.5","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["ALL","DEBUG","ERROR","FATAL","INFO","OFF","TRACE","WARN"],"trims":false,"type":"choice"},"since":"3.5.0"}]]
spark.log.structuredLogging.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.master.rest.allowedAppResourcePatterns [["4.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"4.3.0"}]]
spark.master.rest.enabled [["3.3","4.0",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.3.0"}],["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.3.0"}]]
spark.master.rest.filters [["4.0","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"4.0.0"}]]
spark.master.rest.host [["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.0.0"}]]
spark.master.rest.maxRequestBodySize [["4.3","4.3",{"scope":"core","grammar":{"min":1,"type":"bytes","unit":1},"default":"100m","since":"4.3.0"}]]
spark.master.rest.maxThreads [["4.0","4.3",{"scope":"core","grammar":{"type":"int"},"default":"200","since":"4.0.0"}]]
spark.master.rest.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"6066","since":"1.3.0"}]]
spark.master.rest.virtualThread.enabled [["4.0","4.1",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}],["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.master.ui.decommission.allow.mode [["3.3","3.5",{"scope":"core","grammar":{"type":"string"},"default":"LOCAL","since":"3.1.0","internal":true}],["4.0","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["ALLOW","DENY","LOCAL"],"trims":false,"type":"choice"},"default":"LOCAL","since":"3.1.0","internal":true}]]
spark.master.ui.historyServerUrl [["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.0.0"}]]
spark.master.ui.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"8080","since":"1.1.0"}]]
spark.master.ui.title [["4.0","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.0.0"}]]
spark.master.ui.visibleEnvVarPrefixes [["4.0","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"4.0.0"}]]
spark.master.useAppNameAsAppId.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.master.useDriverIdAsAppName.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.memory.fraction [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"0.6","since":"1.6.0"}]]
spark.memory.offHeap.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.unsafe.offHeap"],"since":"1.6.0"}]]
spark.memory.offHeap.size [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"bytes","unit":1},"default":"0b","since":"1.6.0"}]]
spark.memory.storageFraction [["3.3","4.3",{"scope":"core","grammar":{"max":0.9999999999999999,"min":0,"type":"double"},"default":"0.5","since":"1.6.0"}]]
spark.memory.unmanagedMemoryPollingInterval [["4.1","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"0s","since":"4.1.0"}]]
spark.mesos.appJar.local.resolution.mode [["3.3","3.5",{"scope":"launch","grammar":{"anyCase":false,"choices":["container","host"],"trims":false,"type":"choice"},"default":"host","since":"2.4.0","unchecked":true}]]
spark.mesos.cluster.retry.wait.max [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"default":"60","since":"1.4.0","unchecked":true}]]
spark.mesos.coarse [["3.3","3.5",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"0.6.0","unchecked":true}]]
spark.mesos.coarse.shutdownTimeout [["3.3","3.5",{"scope":"launch","grammar":{"min":0,"type":"time","unit":1},"default":"10s","since":"2.0.0","unchecked":true}]]
spark.mesos.constraints [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"default":"","since":"1.5.0","unchecked":true}]]
spark.mesos.containerizer [["3.3","3.5",{"scope":"launch","grammar":{"anyCase":false,"choices":["docker","mesos"],"trims":false,"type":"choice"},"default":"docker","since":"2.1.0","unchecked":true}]]
spark.mesos.dispatcher.historyServer.url [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.1.0","unchecked":true}]]
spark.mesos.dispatcher.queue [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"default":"default","since":"3.1.0","unchecked":true}]]
spark.mesos.dispatcher.webui.url [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.0.0","unchecked":true}]]
spark.mesos.driver.constraints [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"default":"","since":"2.2.1","unchecked":true}]]
spark.mesos.driver.failoverTimeout [["3.3","3.5",{"scope":"launch","grammar":{"type":"double"},"default":"0.0","since":"2.3.0","unchecked":true}]]
spark.mesos.driver.frameworkId [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.1.0","unchecked":true}]]
spark.mesos.driver.labels [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.mesos.driver.memoryOverhead [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"unchecked":true}]]
spark.mesos.driver.secret.envkeys [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.driver.secret.filenames [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.driver.secret.names [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.driver.secret.values [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.driver.webui.url [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.0.0","unchecked":true}]]
spark.mesos.executor.docker.forcePullImage [["3.3","3.5",{"scope":"launch","grammar":{"type":"boolean"},"since":"2.1.0","unchecked":true}]]
spark.mesos.executor.docker.image [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"1.4.0","unchecked":true}]]
spark.mesos.executor.docker.parameters [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.2.0","unchecked":true}]]
spark.mesos.executor.docker.portmaps [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"1.4.0","unchecked":true}]]
spark.mesos.executor.docker.volumes [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"1.4.0","unchecked":true}]]
spark.mesos.executor.home [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"1.1.1","unchecked":true}]]
spark.mesos.executor.memoryOverhead [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"since":"1.1.1","unchecked":true}]]
spark.mesos.executor.secret.envkeys [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.executor.secret.filenames [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.executor.secret.names [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.executor.secret.values [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"since":"2.3.0","unchecked":true}]]
spark.mesos.extra.cores [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"default":"0","since":"0.6.0","unchecked":true}]]
spark.mesos.fetcherCache.enable [["3.3","3.5",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"2.1.0","unchecked":true}]]
spark.mesos.gpus.max [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"default":"0","since":"2.1.0","unchecked":true}]]
spark.mesos.maxDrivers [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"default":"200","since":"1.4.0","unchecked":true}]]
spark.mesos.mesosExecutor.cores [["3.3","3.5",{"scope":"launch","grammar":{"type":"double"},"default":"1.0","since":"1.4.0","unchecked":true}]]
spark.mesos.network.labels [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.mesos.network.name [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.1.0","unchecked":true}]]
spark.mesos.principal [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"1.5.0","unchecked":true}]]
spark.mesos.principal.file [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.4.0","unchecked":true}]]
spark.mesos.proxy.baseURL [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.3.0","unchecked":true}]]
spark.mesos.rejectOfferDuration [["3.3","3.5",{"scope":"launch","grammar":{"type":"time","unit":1000},"default":"120s","since":"2.2.0","unchecked":true}]]
spark.mesos.rejectOfferDurationForReachedMaxCores [["3.3","3.5",{"scope":"launch","grammar":{"type":"time","unit":1000},"since":"2.0.0","unchecked":true}]]
spark.mesos.rejectOfferDurationForUnmetConstraints [["3.3","3.5",{"scope":"launch","grammar":{"type":"time","unit":1000},"since":"1.6.0","unchecked":true}]]
spark.mesos.retainedDrivers [["3.3","3.5",{"scope":"launch","grammar":{"type":"int"},"default":"200","since":"1.4.0","unchecked":true}]]
spark.mesos.role [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"1.5.0","unchecked":true}]]
spark.mesos.secret [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"1.5.0","unchecked":true}]]
spark.mesos.secret.file [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"since":"2.4.0","unchecked":true}]]
spark.mesos.task.labels [["3.3","3.5",{"scope":"launch","grammar":{"type":"string"},"default":"","since":"2.2.0","unchecked":true}]]
spark.mesos.uris [["3.3","3.5",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"1.5.0","unchecked":true}]]
spark.metrics.appStatusSource.enabled [["3.3","3.5",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.metrics.conf [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"0.8.0"}]]
spark.metrics.executorMetricsSource.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.metrics.namespace [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.1.0"}]]
spark.metrics.staticSources.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.modify.acls [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.1.0"}]]
spark.modify.acls.groups [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.0.0"}]]
spark.network.crypto.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.2.0"}]]
spark.network.crypto.saslFallback [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.2.0"}]]
spark.network.maxRemoteBlockSizeFetchToMem [["3.3","4.3",{"scope":"core","grammar":{"max":2147483135,"type":"bytes","unit":1},"default":"200m","oldNames":["spark.maxRemoteBlockSizeFetchToMem","spark.reducer.maxReqSizeShuffleToMem"],"since":"3.0.0"}]]
spark.network.recreateWorkerGroupOnDeadEventLoop [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.network.remoteReadNioBufferConversion [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.4.0"}]]
spark.network.timeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"120s","since":"1.3.0"}]]
spark.network.timeoutInterval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"60s","since":"1.3.2"}]]
spark.plugins [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"3.0.0"}]]
spark.pyspark.driver.python [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.1.0"}]]
spark.pyspark.python [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.1.0"}]]
spark.python.authenticate.socketTimeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"15s","since":"3.1.0","internal":true}]]
spark.python.daemon.killWorkerOnFlushFailure [["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.python.daemon.module [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.4.0"}]]
spark.python.factory.idleWorkerMaxPoolSize [["4.1","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"since":"4.1.0"}]]
spark.python.sql.dataFrameDebugging.enabled [["4.0","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.python.task.killTimeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"2s","since":"2.2.2"}]]
spark.python.udf.pipelined.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.python.udf.pipelined.queueDepth [["4.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"2","since":"4.3.0"}]]
spark.python.unix.domain.socket.dir [["4.1","4.3",{"scope":"core","grammar":{"type":"string"},"since":"4.1.0","internal":true}]]
spark.python.unix.domain.socket.enabled [["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.python.use.daemon [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.3.0"}]]
spark.python.worker.faulthandler.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.python.worker.idleTimeoutSeconds [["4.0","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"0ms","since":"4.0.0"}]]
spark.python.worker.killOnIdleTimeout [["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.python.worker.module [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.4.0"}]]
spark.python.worker.reuse [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.2.0"}]]
spark.python.worker.tracebackDumpIntervalSeconds [["4.1","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"0ms","since":"4.1.0"}]]
spark.r.backendConnectionTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"6000","since":"2.1.0","unchecked":true}]]
spark.r.command [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.5.3","unchecked":true}]]
spark.r.heartBeatInterval [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"100","since":"2.1.0","unchecked":true}]]
spark.r.numRBackendThreads [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"2","since":"1.4.0","unchecked":true}]]
spark.rdd.cache.visibilityTracking.enabled [["3.5","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.rdd.checkpoint.cachePreferredLocsExpireTime [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"time","unit":60000},"since":"3.0.0","internal":true}]]
spark.rdd.compress [["3.3","4.2",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"0.6.0"}],["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"0.6.0"}]]
spark.rdd.limit.initialNumPartitions [["3.4","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"1","since":"3.4.0"}]]
spark.rdd.limit.scaleUpFactor [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"4","since":"2.1.0"}]]
spark.rdd.parallelListingThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"10","since":"2.0.0"}]]
spark.redaction.regex [["3.3","3.3",{"scope":"core","grammar":{"type":"string"},"default":"(?i)secret|password|token|access[.]key","since":"2.1.2"}],["3.4","3.4",{"scope":"core","grammar":{"type":"string"},"default":"(?i)secret|password|token|access[.]?key","since":"2.1.2"}],["3.5","4.3",{"scope":"core","grammar":{"type":"string"},"default":"(?i)secret|password|token|access[.]?key|credential","since":"2.1.2"}]]
spark.redaction.string.regex [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.2.0"}]]
spark.reducer.maxBlocksInFlightPerAddress [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"2.2.1"}]]
spark.reducer.maxReqsInFlight [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"2.0.0"}]]
spark.reducer.maxSizeInFlight [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1048576},"default":"48m","oldNames":["spark.reducer.maxMbInFlight"],"since":"1.4.0"}]]
spark.resources.discoveryPlugin [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"3.0.0"}]]
spark.resources.warnings.testing [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.rpc.askTimeout [["3.3","3.3",{"scope":"core","grammar":{"type":"string"},"oldNames":["spark.akka.askTimeout"],"since":"1.4.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.4.0"}]]
spark.rpc.connect.threads [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"64","since":"1.6.0"}]]
spark.rpc.io.numConnectionsPerPeer [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"1.6.0"}]]
spark.rpc.io.threads [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"since":"1.6.0"}]]
spark.rpc.lookupTimeout [["3.3","3.3",{"scope":"core","grammar":{"type":"string"},"oldNames":["spark.akka.lookupTimeout"],"since":"1.4.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.4.0"}]]
spark.rpc.message.maxSize [["3.3","3.3",{"scope":"core","grammar":{"type":"int"},"default":"128","oldNames":["spark.akka.frameSize"],"since":"2.0.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"int"},"default":"128","since":"2.0.0"}]]
spark.rpc.netty.dispatcher.numThreads [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"since":"1.6.0"}]]
spark.rpc.numRetries [["3.3","3.3",{"scope":"core","grammar":{"type":"int"},"default":"3","oldNames":["spark.akka.num.retries"],"since":"1.4.0"}]]
spark.rpc.retry.wait [["3.3","3.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"3s","oldNames":["spark.akka.retry.wait"],"since":"1.4.0"}]]
spark.scheduler.allocation.file [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"0.8.1"}]]
spark.scheduler.barrier.maxConcurrentTasksCheck.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"15s","since":"2.4.0"}]]
spark.scheduler.barrier.maxConcurrentTasksCheck.maxFailures [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"40","since":"2.4.0"}]]
spark.scheduler.dropTaskInfoAccumulablesOnTaskCompletion.enabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.scheduler.excludeOnFailure.unschedulableTaskSetTimeout [["3.3","4.0",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"120000ms","oldNames":["spark.scheduler.blacklist.unschedulableTaskSetTimeout"],"since":"3.1.0"}],["4.1","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"120000ms","since":"3.1.0"}]]
spark.scheduler.executorTaskExcludeOnFailureTime [["3.3","4.0",{"scope":"core","grammar":{"type":"time","unit":1},"oldNames":["spark.scheduler.executorTaskBlacklistTime"],"since":"3.1.0","internal":true}],["4.1","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"since":"3.1.0","internal":true}]]
spark.scheduler.listenerbus.eventqueue.capacity [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"10000","oldNames":["spark.scheduler.listenerbus.eventqueue.size"],"since":"2.3.0"}]]
spark.scheduler.listenerbus.exitTimeout [["4.0","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1},"default":"0ms","since":"4.0.0"}]]
spark.scheduler.listenerbus.logSlowEvent [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.scheduler.listenerbus.logSlowEvent.threshold [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":0.000001},"default":"1s","since":"3.0.0","internal":true}]]
spark.scheduler.listenerbus.metrics.maxListenerClassesTimed [["3.3","3.3",{"scope":"core","grammar":{"type":"int"},"default":"128","since":"2.3.0","internal":true}],["3.4","4.3",{"scope":"core","grammar":{"min":-1,"type":"int"},"default":"128","since":"2.3.0","internal":true}]]
spark.scheduler.maxRegisteredResourcesWaitingTime [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"30s","since":"1.1.1"}]]
spark.scheduler.maxRetainedRemovedDecommissionExecutors [["3.4","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"0","since":"3.4.0","internal":true}]]
spark.scheduler.maxRetainedUnknownDecommissionExecutors [["3.5","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"0","since":"3.5.0","internal":true}]]
spark.scheduler.minRegisteredResourcesRatio [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"since":"1.1.1"}]]
spark.scheduler.mode [["3.3","4.0",{"scope":"core","grammar":{"type":"string"},"default":"FIFO","since":"0.8.0"}],["4.1","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["FAIR","FIFO","NONE"],"trims":true,"type":"choice"},"default":"FIFO","since":"0.8.0"}]]
spark.scheduler.numCancelledJobGroupsToTrack [["4.0","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"1000","since":"4.0.0"}]]
spark.scheduler.pipelinedGroup.slotCheck.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.scheduler.resource.profileMergeConflicts [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.scheduler.revive.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"since":"0.8.1"}]]
spark.scheduler.stage.legacyAbortAfterKillTasks [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.scheduler.streaming.idAwareLogging.enabled [["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.scheduler.streaming.idAwareLogging.queryIdLength [["4.2","4.3",{"scope":"core","grammar":{"type":"int"},"default":"5","since":"4.2.0"}]]
spark.security.credentials.renewalRatio [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"0.75","since":"2.4.0"}]]
spark.security.credentials.retryWait [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1000},"default":"1h","since":"2.4.0"}]]
spark.security.directCredentialProviders.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.serializer [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"org.apache.spark.serializer.JavaSerializer","since":"0.5.0"}]]
spark.serializer.extraDebugInfo [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.3.0"}]]
spark.serializer.objectStreamReset [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"100","since":"1.0.0"}]]
spark.shuffle.accurateBlockSkewedFactor [["3.3","3.5",{"scope":"core","grammar":{"type":"double"},"default":"-1.0","since":"3.3.0","internal":true}],["4.0","4.3",{"scope":"core","grammar":{"type":"double"},"default":"-1.0","since":"3.3.0"}]]
spark.shuffle.accurateBlockThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"104857600b","since":"2.2.1"}]]
spark.shuffle.checksum.algorithm [["3.3","3.5",{"scope":"core","grammar":{"anyCase":true,"choices":["ADLER32","CRC32"],"trims":false,"type":"choice"},"default":"ADLER32","since":"3.2.0"}],["4.0","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["ADLER32","CRC32","CRC32C"],"trims":false,"type":"choice"},"default":"ADLER32","since":"3.2.0"}]]
spark.shuffle.checksum.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}]]
spark.shuffle.cleaner.interval [["3.3","3.5",{"scope":"launch","grammar":{"type":"time","unit":1000},"default":"30s","since":"2.0.0","unchecked":true}]]
spark.shuffle.compress [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"0.6.0"}]]
spark.shuffle.detectCorrupt [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.2.0"}]]
spark.shuffle.detectCorrupt.useExtraMemory [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.shuffle.file.buffer [["3.3","4.3",{"scope":"core","grammar":{"max":2097151,"min":1,"type":"bytes","unit":1024},"default":"32k","oldNames":["spark.shuffle.file.buffer.kb"],"since":"1.4.0"}]]
spark.shuffle.file.merge.buffer [["4.0","4.3",{"scope":"core","grammar":{"max":2097151,"min":1,"type":"bytes","unit":1024},"fallback":"spark.shuffle.file.buffer","since":"4.0.0"}]]
spark.shuffle.localDisk.file.output.buffer [["4.0","4.3",{"scope":"core","grammar":{"max":2097151,"min":1,"type":"bytes","unit":1024},"fallback":"spark.shuffle.unsafe.file.output.buffer","since":"4.0.0"}]]
spark.shuffle.manager [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"sort","since":"1.1.0"}]]
spark.shuffle.manager.incremental [["4.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"streaming","since":"4.3.0"}]]
spark.shuffle.mapOutput.dispatcher.numThreads [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"8","since":"2.0.0"}]]
spark.shuffle.mapOutput.minSizeForBroadcast [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"512k","since":"2.0.0"}]]
spark.shuffle.mapOutput.parallelAggregationThreshold [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"10000000","since":"2.3.0","internal":true}]]
spark.shuffle.mapStatus.compression.codec [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"zstd","since":"3.0.0","internal":true}]]
spark.shuffle.maxAccurateSkewedBlockNumber [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"100","since":"3.3.0","internal":true}]]
spark.shuffle.maxAttemptsOnNettyOOM [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"10","since":"3.2.0","internal":true}]]
spark.shuffle.minNumPartitionsToHighlyCompress [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"2000","since":"2.4.0","internal":true}]]
spark.shuffle.push.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.shuffle.push.finalize.timeout [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"10s","since":"3.2.0"}]]
spark.shuffle.push.maxBlockBatchSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"3m","since":"3.2.0"}]]
spark.shuffle.push.maxBlockSizeToPush [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"1m","since":"3.2.0"}]]
spark.shuffle.push.maxRetainedMergerLocations [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"500","since":"3.2.0"}]]
spark.shuffle.push.merge.finalizeThreads [["3.3","3.3",{"scope":"core","grammar":{"type":"int"},"default":"3","since":"3.3.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"int"},"default":"8","since":"3.3.0"}]]
spark.shuffle.push.mergersMinStaticThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"5","since":"3.2.0"}]]
spark.shuffle.push.mergersMinThresholdRatio [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"0.05","since":"3.2.0"}]]
spark.shuffle.push.minCompletedPushRatio [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"1.0","since":"3.3.0"}]]
spark.shuffle.push.minShuffleSizeToWait [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"500m","since":"3.3.0"}]]
spark.shuffle.push.numPushThreads [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"since":"3.2.0"}]]
spark.shuffle.push.results.timeout [["3.3","4.3",{"scope":"core","grammar":{"min":0,"type":"time","unit":1000},"default":"10s","since":"3.2.0","internal":true}]]
spark.shuffle.push.sendFinalizeRPCThreads [["3.4","4.3",{"scope":"core","grammar":{"type":"int"},"default":"8","since":"3.4.0","internal":true}]]
spark.shuffle.readHostLocalDisk [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.shuffle.reduceLocality.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.5.0"}]]
spark.shuffle.registration.maxAttempts [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"3","since":"2.3.0"}]]
spark.shuffle.registration.timeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"5000ms","since":"2.3.0"}]]
spark.shuffle.service.db.backend [["3.4","3.5",{"scope":"core","grammar":{"anyCase":true,"choices":["LEVELDB","ROCKSDB"],"trims":false,"type":"choice"},"default":"LEVELDB","since":"3.4.0"}],["4.0","4.0",{"scope":"core","grammar":{"anyCase":true,"choices":["LEVELDB","ROCKSDB"],"trims":false,"type":"choice"},"default":"ROCKSDB","since":"3.4.0"}],["4.1","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["LEVELDB","ROCKSDB"],"trims":true,"type":"choice"},"default":"ROCKSDB","since":"3.4.0"}]]
spark.shuffle.service.db.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.shuffle.service.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.2.0"}]]
spark.shuffle.service.fetch.rdd.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.shuffle.service.name [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"spark_shuffle","since":"3.2.0"}]]
spark.shuffle.service.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"7337","since":"1.2.0"}]]
spark.shuffle.service.removeShuffle [["3.3","3.5",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.3.0"}]]
spark.shuffle.sort.bypassMergeThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"200","since":"1.1.1"}]]
spark.shuffle.sort.initialBufferSize [["3.3","4.3",{"scope":"core","grammar":{"max":2147483647,"min":1,"type":"bytes","unit":1},"default":"4096b","since":"2.1.0","internal":true}]]
spark.shuffle.sort.io.plugin.class [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"org.apache.spark.shuffle.sort.io.LocalDiskShuffleDataIO","since":"3.0.0"}]]
spark.shuffle.sort.useRadixSort [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.0.0"}]]
spark.shuffle.spill.batchSize [["3.3","4.3",{"scope":"core","grammar":{"type":"long"},"default":"10000","since":"0.9.0","internal":true}]]
spark.shuffle.spill.compress [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"0.9.0"}]]
spark.shuffle.spill.diskWriteBufferSize [["3.3","4.3",{"scope":"core","grammar":{"max":2147483632,"min":13,"type":"bytes","unit":1},"default":"1048576b","since":"2.3.0"}]]
spark.shuffle.spill.initialMemoryThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"5242880b","since":"1.1.1","internal":true}]]
spark.shuffle.spill.maxSizeInBytesForSpillThreshold [["4.1","4.3",{"scope":"core","grammar":{"min":1,"type":"bytes","unit":1},"default":"9223372036854775807b","since":"4.1.0","internal":true}]]
spark.shuffle.spill.numElementsForceSpillThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"1.6.0","internal":true}]]
spark.shuffle.streaming.checksum.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.shuffle.streaming.networkBufferMaxWaitTimeMs [["4.3","4.3",{"scope":"core","grammar":{"type":"long"},"default":"50","since":"4.3.0","internal":true}]]
spark.shuffle.streaming.networkBufferSize [["4.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"32768","since":"4.3.0","internal":true}]]
spark.shuffle.streaming.readerMaxMemory [["4.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"33554432","since":"4.3.0","internal":true}]]
spark.shuffle.streaming.writerConnectionTimeout [["4.3","4.3",{"scope":"core","grammar":{"except":[0],"min":-1,"type":"time","unit":1},"default":"1h","since":"4.3.0"}]]
spark.shuffle.streaming.writerMaxMemory [["4.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"33554432","since":"4.3.0","internal":true}]]
spark.shuffle.sync [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"0.8.0"}]]
spark.shuffle.unsafe.fastMergeEnabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.4.0"}]]
spark.shuffle.unsafe.file.output.buffer [["3.3","4.3",{"scope":"core","grammar":{"max":2097151,"min":1,"type":"bytes","unit":1024},"default":"32k","since":"2.3.0"}]]
spark.shuffle.useOldFetchProtocol [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.shutdown.timeout [["4.0","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"since":"4.0.0","internal":true}]]
spark.sparkr.r.command [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"Rscript","since":"1.5.3","unchecked":true}]]
spark.speculation [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"0.6.0"}]]
spark.speculation.efficiency.enabled [["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.speculation.efficiency.longRunTaskFactor [["3.4","4.3",{"scope":"core","grammar":{"min":1,"type":"double"},"default":"2.0","since":"3.4.0"}]]
spark.speculation.efficiency.processRateMultiplier [["3.4","4.3",{"scope":"core","grammar":{"max":1,"min":5e-324,"type":"double"},"default":"0.75","since":"3.4.0"}]]
spark.speculation.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"100ms","since":"0.6.0"}]]
spark.speculation.minTaskRuntime [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"100ms","since":"3.2.0"}]]
spark.speculation.multiplier [["3.3","3.5",{"scope":"core","grammar":{"type":"double"},"default":"1.5","since":"0.6.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"double"},"default":"3.0","since":"0.6.0"}]]
spark.speculation.quantile [["3.3","3.5",{"scope":"core","grammar":{"type":"double"},"default":"0.75","since":"0.6.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"double"},"default":"0.9","since":"0.6.0"}]]
spark.speculation.task.duration.threshold [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"since":"3.0.0"}]]
spark.sql.adaptive.advisoryPartitionSizeInBytes [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"fallback":"spark.sql.adaptive.shuffle.targetPostShuffleInputSize","since":"3.0.0"}]]
spark.sql.adaptive.applyFinalStageShuffleOptimizations [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.2","internal":true}]]
spark.sql.adaptive.autoBroadcastJoinThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"since":"3.2.0"}]]
spark.sql.adaptive.coalescePartitions.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.adaptive.coalescePartitions.initialPartitionNum [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"since":"3.0.0"}]]
spark.sql.adaptive.coalescePartitions.maxReducerPartitionsPerTask [["4.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"4.3.0"}]]
spark.sql.adaptive.coalescePartitions.minPartitionNum [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"since":"3.0.0","internal":true}]]
spark.sql.adaptive.coalescePartitions.minPartitionSize [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"default":"1MB","since":"3.2.0"}]]
spark.sql.adaptive.coalescePartitions.parallelismFirst [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}]]
spark.sql.adaptive.convertSortMergeJoinToShuffledHashJoin.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.sql.adaptive.convertSortMergeJoinToShuffledHashJoin.lookThroughOperators.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.adaptive.convertSortMergeJoinToShuffledHashJoin.minWideningFactor [["4.3","4.3",{"scope":"session","grammar":{"min":5e-324,"type":"double"},"default":"1.0","since":"4.3.0"}]]
spark.sql.adaptive.costEvaluator.countLocalSort.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.adaptive.convertSortMergeJoinToShuffledHashJoin.lookThroughOperators.enabled","since":"4.3.0"}]]
spark.sql.adaptive.customCostEvaluatorClass [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"3.2.0"}]]
spark.sql.adaptive.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.6.0"}]]
spark.sql.adaptive.fetchShuffleBlocksInBatch [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.adaptive.forceApply [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.adaptive.forceOptimizeSkewedJoin [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.adaptive.localShuffleReader.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.adaptive.logLevel [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":false,"type":"choice"},"default":"debug","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":true,"type":"choice"},"default":"DEBUG","since":"3.0.0","internal":true}]]
spark.sql.adaptive.maxShuffledHashJoinLocalMapThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"0b","since":"3.2.0"}]]
spark.sql.adaptive.nonEmptyPartitionRatioForBroadcastJoin [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"double"},"default":"0.2","since":"3.0.0","internal":true}]]
spark.sql.adaptive.optimizeSkewsInRebalancePartitions.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}]]
spark.sql.adaptive.optimizer.excludedRules [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"3.1.0"}]]
spark.sql.adaptive.rebalancePartitionsSmallPartitionFactor [["3.3","4.3",{"scope":"session","grammar":{"max":0.9999999999999999,"min":5e-324,"type":"double"},"default":"0.2","since":"3.3.0"}]]
spark.sql.adaptive.shuffle.targetPostShuffleInputSize [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"default":"64MB","since":"1.6.0","internal":true}]]
spark.sql.adaptive.skewJoin.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.adaptive.skewJoin.skewedPartitionFactor [["3.3","3.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"5","since":"3.0.0"}],["3.4","4.3",{"scope":"session","grammar":{"min":0,"type":"double"},"default":"5.0","since":"3.0.0"}]]
spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"256MB","since":"3.0.0"}]]
spark.sql.adaptive.streaming.stateless.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.addPartitionInBatch.size [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100","since":"3.0.0","internal":true}]]
spark.sql.allowNamedFunctionArguments [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.0"}]]
spark.sql.alwaysInlineCommonExpr [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.analyzer.allowSubqueryExpressionsInLambdasOrHigherOrderFunctions [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.analyzer.canonicalization.multiCommutativeOpMemoryOptThreshold [["3.4","4.3",{"scope":"session","grammar":{"type":"int"},"default":"3","since":"3.4.0","internal":true}]]
spark.sql.analyzer.dontDeduplicateExpressionIfExprIdInOutput [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.analyzer.expandTagPassthroughDuplicates [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.analyzer.failAmbiguousSelfJoin [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.analyzer.lowerEmptyGroupingSetToGlobalAggregate.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.analyzer.maxIterations [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"3.0.0","internal":true}]]
spark.sql.analyzer.preferColumnOverLcaInArrayIndex [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.analyzer.scalarSubqueryAllowGroupByColumnEqualToConstant [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.dualRunSampleRate [["4.1","4.2",{"scope":"session","grammar":{"type":"double"},"default":"0.001","since":"4.1.0","internal":true}],["4.3","4.3",{"scope":"session","grammar":{"type":"double"},"default":"0.1","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.dualRunWithLegacy [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.enableAsOfJoinResolution [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.enabledTentatively [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.exposeResolverGuardFailure [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.preventUsingAliasesFromNonDirectChildren [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.relationBridging.enabled [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.returnSinglePassResultInDualRun [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.runExtendedResolutionChecks [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.runHeavyExtendedResolutionChecks [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.throwFromResolverGuard [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.analyzer.singlePassResolver.validationEnabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.analyzer.sqlFunctionResolution.applyConfOverrides [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.1","internal":true}]]
spark.sql.analyzer.strictDataFrameColumnResolution [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.analyzer.subqueryAliasAlwaysPropagateMetadataColumns [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.analyzer.unionIsResolvedWhenDuplicatesPerChildResolved [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.analyzer.uniqueNecessaryMetadataColumns [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.ansi.doubleQuotedIdentifiers [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}]]
spark.sql.ansi.enabled [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.ansi.enforceReservedKeywords [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.ansi.relationPrecedence [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}]]
spark.sql.ansi.strictIndexOperator [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.artifact.cacheStorageLevel [["4.2","4.3",{"scope":"session","grammar":{"type":"string"},"default":"MEMORY_AND_DISK_SER","since":"4.2.0","internal":true}]]
spark.sql.artifact.copyFromLocalToFs.allowDestLocal [["4.0","4.2",{"scope":"session","grammar":{"type":"boolean"},"since":"4.0.0","internal":true}],["4.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.artifact.isolation.alwaysApplyClassloader [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.artifact.isolation.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.assumeAnsiFalseIfNotPersisted.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.1","internal":true}]]
spark.sql.autoBroadcastJoinThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"10MB","since":"1.1.0"}]]
spark.sql.avro.compression.codec [["3.3","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["bzip2","deflate","snappy","uncompressed","xz","zstandard"],"trims":false,"type":"choice"},"default":"snappy","since":"2.4.0"}]]
spark.sql.avro.datetimeRebaseModeInRead [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","oldNames":["spark.sql.legacy.avro.datetimeRebaseModeInRead"],"since":"3.0.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}]]
spark.sql.avro.datetimeRebaseModeInWrite [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","oldNames":["spark.sql.legacy.avro.datetimeRebaseModeInWrite"],"since":"3.0.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}]]
spark.sql.avro.deflate.level [["3.3","4.3",{"scope":"session","grammar":{"except":[0],"max":9,"min":-1,"type":"int"},"default":"-1","since":"2.4.0"}]]
spark.sql.avro.filterPushdown.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.sql.avro.schemaUrlAllowedSchemes [["4.3","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"4.3.0","internal":true}]]
spark.sql.avro.xz.level [["4.0","4.3",{"scope":"session","grammar":{"max":9,"min":1,"type":"int"},"default":"6","since":"4.0.0"}]]
spark.sql.avro.zstandard.bufferPool.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.avro.zstandard.level [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"3","since":"4.0.0"}]]
spark.sql.binByRelationOperator.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.binaryOutputStyle [["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["BASE64","BASIC","HEX","HEX_DISCRETE","UTF-8"],"trims":false,"type":"choice"},"since":"4.0.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["BASE64","BASIC","HEX","HEX_DISCRETE","UTF-8"],"trims":true,"type":"choice"},"since":"4.0.0"}]]
spark.sql.broadcastExchange.maxThreadThreshold [["3.3","4.3",{"scope":"static","grammar":{"max":128,"min":1,"type":"int"},"default":"128","since":"3.0.0","internal":true}]]
spark.sql.broadcastTimeout [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"300","since":"1.3.0"}]]
spark.sql.bucketing.coalesceBucketsInJoin.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.sql.bucketing.coalesceBucketsInJoin.maxBucketRatio [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"4","since":"3.1.0"}]]
spark.sql.cache.serializer [["3.3","4.3",{"scope":"static","grammar":{"type":"string"},"default":"org.apache.spark.sql.execution.columnar.DefaultCachedBatchSerializer","since":"3.1.0"}]]
spark.sql.cartesianProductExec.buffer.in.memory.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"4096","since":"2.2.1","internal":true}]]
spark.sql.cartesianProductExec.buffer.spill.size.threshold [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"fallback":"spark.shuffle.spill.maxSizeInBytesForSpillThreshold","since":"4.1.0","internal":true}]]
spark.sql.cartesianProductExec.buffer.spill.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483647","since":"2.2.0","internal":true}]]
spark.sql.caseSensitive [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.4.0","internal":true}]]
spark.sql.catalog.spark_catalog [["3.3","3.5",{"scope":"session","grammar":{"type":"string"},"since":"3.0.0"}],["4.0","4.3",{"scope":"session","grammar":{"type":"string"},"default":"builtin","since":"3.0.0"}]]
spark.sql.catalog.spark_catalog.defaultDatabase [["3.4","4.3",{"scope":"static","grammar":{"type":"string"},"default":"default","since":"3.4.0"}]]
spark.sql.catalogImplementation [["3.3","4.3",{"scope":"static","grammar":{"anyCase":false,"choices":["hive","in-memory"],"trims":false,"type":"choice"},"default":"in-memory","since":"2.0.0","internal":true}]]
spark.sql.cbo.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.2.0"}]]
spark.sql.cbo.joinReorder.card.weight [["3.3","4.3",{"scope":"session","grammar":{"max":1,"min":0,"type":"double"},"default":"0.7","since":"2.2.0","internal":true}]]
spark.sql.cbo.joinReorder.dp.star.filter [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.2.0"}]]
spark.sql.cbo.joinReorder.dp.threshold [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"12","since":"2.2.0"}]]
spark.sql.cbo.joinReorder.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.2.0"}]]
spark.sql.cbo.planStats.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.sql.cbo.starJoinFTRatio [["3.3","4.3",{"scope":"session","grammar":{"type":"double"},"default":"0.9","since":"2.2.0","internal":true}]]
spark.sql.cbo.starSchemaDetection [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.2.0"}]]
spark.sql.charAsVarchar [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.chunkBase64String.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.2"}]]
spark.sql.classic.shuffleDependency.fileCleanup.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.sql.cli.print.header [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.sql.codegen.aggregate.fastHashMap.capacityBit [["3.3","4.3",{"scope":"session","grammar":{"max":30,"min":10,"type":"int"},"default":"16","since":"2.4.0","internal":true}]]
spark.sql.codegen.aggregate.map.twolevel.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.0","internal":true}]]
spark.sql.codegen.aggregate.map.twolevel.partialOnly [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.1","internal":true}]]
spark.sql.codegen.aggregate.map.vectorized.enable [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.codegen.aggregate.sortAggregate.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.codegen.aggregate.sortAggregate.withKeys.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.codegen.aggregate.splitAggregateFunc.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.codegen.broadcastCleanedSourceThreshold [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"-1","since":"4.0.0","internal":true}]]
spark.sql.codegen.cache.maxEntries [["3.3","4.3",{"scope":"static","grammar":{"min":0,"type":"int"},"default":"100","since":"2.4.0","internal":true}]]
spark.sql.codegen.comments [["3.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"2.0.0","internal":true}]]
spark.sql.codegen.compiler [["4.3","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["janino","jdk"],"trims":false,"type":"choice"},"default":"janino","since":"4.3.0","internal":true}]]
spark.sql.codegen.factoryMode [["3.3","4.0",{"scope":"session","grammar":{"anyCase":false,"choices":["CODEGEN_ONLY","FALLBACK","NO_CODEGEN"],"trims":false,"type":"choice"},"default":"FALLBACK","since":"2.4.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CODEGEN_ONLY","FALLBACK","NO_CODEGEN"],"trims":true,"type":"choice"},"default":"FALLBACK","since":"2.4.0","internal":true}]]
spark.sql.codegen.fallback [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.codegen.hugeMethodLimit [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"65535","since":"2.3.0","internal":true}]]
spark.sql.codegen.join.buildSideOuterShuffledHashJoin.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.0","internal":true}]]
spark.sql.codegen.join.existenceSortMergeJoin.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.codegen.join.fullOuterShuffledHashJoin.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.codegen.join.fullOuterSortMergeJoin.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.codegen.logLevel [["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":true,"type":"choice"},"default":"DEBUG","since":"4.1.0","internal":true}]]
spark.sql.codegen.logging.maxLines [["3.3","4.3",{"scope":"session","grammar":{"min":-1,"type":"int"},"default":"1000","since":"2.3.0","internal":true}]]
spark.sql.codegen.maxFields [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"2.0.0","internal":true}]]
spark.sql.codegen.methodSplitThreshold [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1024","since":"3.0.0","internal":true}]]
spark.sql.codegen.splitConsumeFuncByOperator [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.1","internal":true}]]
spark.sql.codegen.useIdInClassName [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.1","internal":true}]]
spark.sql.codegen.wholeStage [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.codegen.wholeStage.union.enabled [["4.2","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}],["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.codegen.wholeStage.union.maxChildren [["4.2","4.3",{"scope":"session","grammar":{"min":2,"type":"int"},"default":"64","since":"4.2.0","internal":true}]]
spark.sql.collation.allowInMapKeys [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.collation.objectLevel.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.collation.schemaLevel.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.columnNameOfCorruptRecord [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"_corrupt_record","since":"1.2.0"}]]
spark.sql.columnVector.offheap.enabled [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.memory.offHeap.enabled","since":"2.3.0","internal":true}]]
spark.sql.connect.enrichError.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","unchecked":true}]]
spark.sql.connect.serverStacktrace.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","unchecked":true}]]
spark.sql.connect.shuffleDependency.fileCleanup.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.shuffleDependency.fileCleanup.enabled","since":"4.1.0"}]]
spark.sql.connect.streaming.foreachBatch.useClonedSession [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.sql.connect.ui.retainedSessions [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"200","since":"3.5.0","unchecked":true}]]
spark.sql.connect.ui.retainedStatements [["4.0","4.3",{"scope":"static","grammar":{"type":"int"},"default":"200","since":"3.5.0","unchecked":true}]]
spark.sql.constraintPropagation.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.2.0","internal":true}]]
spark.sql.crossJoin.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.csv.filterPushdown.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.csv.parser.columnPruning.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.csv.parser.inputBufferSize [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"since":"3.0.3","internal":true}]]
spark.sql.cteRecursionAnchorRowsLimitToConvertToLocalRelation [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"4.1.0","internal":true}]]
spark.sql.cteRecursionLevelLimit [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"4.1.0","internal":true}]]
spark.sql.cteRecursionRowLimit [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1000000","since":"4.1.0","internal":true}]]
spark.sql.cteRelationDefMaxRows.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.dataFrameQueryContext.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.dataSource.alwaysCreateV2Predicate [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.dataSource.skipAssertOnPredicatePushdown [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.dataframeCache.logLevel [["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["debug","error","info","trace","warn"],"trims":false,"type":"choice"},"default":"trace","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":true,"type":"choice"},"default":"TRACE","since":"4.0.0","internal":true}]]
spark.sql.datetime.java8API.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.sql.debug [["3.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"2.1.0","internal":true}]]
spark.sql.debug.maxToStringFields [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"25","since":"3.0.0"}]]
spark.sql.decimalOperations.allowPrecisionLoss [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.1","internal":true}]]
spark.sql.defaultCacheStorageLevel [["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["DISK_ONLY","DISK_ONLY_2","DISK_ONLY_3","MEMORY_AND_DISK","MEMORY_AND_DISK_2","MEMORY_AND_DISK_SER","MEMORY_AND_DISK_SER_2","MEMORY_ONLY","MEMORY_ONLY_2","MEMORY_ONLY_SER","MEMORY_ONLY_SER_2","NONE","OFF_HEAP"],"trims":false,"type":"choice"},"default":"MEMORY_AND_DISK","since":"4.0.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DISK_ONLY","DISK_ONLY_2","DISK_ONLY_3","MEMORY_AND_DISK","MEMORY_AND_DISK_2","MEMORY_AND_DISK_SER","MEMORY_AND_DISK_SER_2","MEMORY_ONLY","MEMORY_ONLY_2","MEMORY_ONLY_SER","MEMORY_ONLY_SER_2","NONE","OFF_HEAP"],"trims":true,"type":"choice"},"default":"MEMORY_AND_DISK","since":"4.0.0"}]]
spark.sql.defaultCatalog [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"spark_catalog","since":"3.0.0"}]]
spark.sql.defaultColumn.allowedProviders [["3.4","4.3",{"scope":"session","grammar":{"type":"string"},"default":"csv,json,orc,parquet","since":"3.4.0","internal":true}]]
spark.sql.defaultColumn.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.defaultColumn.useNullsForMissingDefaultValues [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.defaultPath [["4.2","4.3",{"scope":"session","grammar":{"type":"string"},"default":"","since":"4.2.0"}]]
spark.sql.defaultSizeInBytes [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"9223372036854775807b","since":"1.1.0","internal":true}]]
spark.sql.defaultUrlStreamHandlerFactory.enabled [["3.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.dropDuplicates.deterministicKeyOrder.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.dropTableOnView.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.enforceTypeCoercionBeforeUnionDeduplication.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.error.messageFormat [["3.4","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["MINIMAL","PRETTY","STANDARD"],"trims":false,"type":"choice"},"default":"PRETTY","since":"3.4.0"}],["4.1","4.1",{"scope":"session","grammar":{"anyCase":true,"choices":["MINIMAL","PRETTY","STANDARD"],"trims":true,"type":"choice"},"default":"PRETTY","since":"3.4.0"}],["4.2","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","MINIMAL","PRETTY","STANDARD"],"trims":true,"type":"choice"},"default":"PRETTY","since":"3.4.0"}]]
spark.sql.event.truncate.length [["3.3","4.3",{"scope":"static","grammar":{"min":0,"type":"int"},"default":"2147483647","since":"3.0.0"}]]
spark.sql.exchange.reuse [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.execution.arrow.cache.prefetch.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.execution.arrow.compression.codec [["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["lz4","none","zstd"],"trims":false,"type":"choice"},"default":"none","since":"4.1.0"}]]
spark.sql.execution.arrow.compression.zstd.level [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"3","since":"4.1.0"}]]
spark.sql.execution.arrow.enabled [["3.3","4.1",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}],["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.0"}]]
spark.sql.execution.arrow.fallback.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0"}]]
spark.sql.execution.arrow.localRelationThreshold [["3.4","4.3",{"scope":"session","grammar":{"min":0,"type":"bytes","unit":1},"default":"48MB","since":"3.4.0"}]]
spark.sql.execution.arrow.maxBytesPerBatch [["4.0","4.0",{"scope":"session","grammar":{"max":2147483647,"min":1,"type":"bytes","unit":1},"default":"256MB","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"max":2147483647,"min":1,"type":"bytes","unit":1},"default":"64MB","since":"4.0.0","internal":true}]]
spark.sql.execution.arrow.maxBytesPerOutputBatch [["4.1","4.3",{"scope":"session","grammar":{"max":2147483647,"type":"bytes","unit":1},"default":"-1b","since":"4.1.0","internal":true}]]
spark.sql.execution.arrow.maxRecordsPerBatch [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"2.3.0"}]]
spark.sql.execution.arrow.maxRecordsPerOutputBatch [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"-1","since":"4.1.0","internal":true}]]
spark.sql.execution.arrow.pyspark.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.execution.arrow.enabled","since":"3.0.0"}]]
spark.sql.execution.arrow.pyspark.fallback.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.execution.arrow.fallback.enabled","since":"3.0.0"}]]
spark.sql.execution.arrow.pyspark.selfDestruct.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.sql.execution.arrow.pyspark.validateSchema.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.sql.execution.arrow.pythonUDF.columnarInput.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.execution.arrow.sparkr.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.sql.execution.arrow.transformWithStateInPandas.maxRecordsPerBatch [["4.0","4.0",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"4.0.0"}]]
spark.sql.execution.arrow.transformWithStateInPySpark.maxStateRecordsPerBatch [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","oldNames":["spark.sql.execution.arrow.transformWithStateInPandas.maxRecordsPerBatch"],"since":"4.0.0"}]]
spark.sql.execution.arrow.useLargeVarTypes [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0"}]]
spark.sql.execution.broadcastHashJoin.outputPartitioningExpandLimit [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"8","since":"3.1.0","internal":true}]]
spark.sql.execution.bypassPartialAggregation [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.execution.combineAdjacentAggregation [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.execution.datasources.hadoopLineRecordReader.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.execution.fastFailOnFileFormatOutput [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.2","internal":true}]]
spark.sql.execution.interruptOnCancel [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.sql.execution.pandas.convertToArrowArraySafely [["3.3","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.execution.pandas.inferPandasDictAsMap [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.execution.pandas.structHandlingMode [["3.5","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["dict","legacy","row"],"trims":false,"type":"choice"},"default":"legacy","since":"3.5.0"}]]
spark.sql.execution.pandas.udf.buffer.size [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"fallback":"spark.buffer.size","since":"3.0.0"}]]
spark.sql.execution.pushDownLocalSort [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.execution.pushDownLocalSort.throughCardinalityReducer [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.execution.pyspark.binaryAsBytes [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.sql.execution.pyspark.python [["3.5","4.3",{"scope":"session","grammar":{"type":"string"},"since":"3.5.0","internal":true}]]
spark.sql.execution.pyspark.udf.daemonKillWorkerOnFlushFailure [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.python.daemon.killWorkerOnFlushFailure","since":"4.1.0"}]]
spark.sql.execution.pyspark.udf.faulthandler.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.python.worker.faulthandler.enabled","since":"4.0.0"}]]
spark.sql.execution.pyspark.udf.hideTraceback.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.execution.pyspark.udf.idleTimeoutSeconds [["4.0","4.3",{"scope":"session","grammar":{"min":0,"type":"time","unit":1000},"fallback":"spark.python.worker.idleTimeoutSeconds","since":"4.0.0"}]]
spark.sql.execution.pyspark.udf.killOnIdleTimeout [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.python.worker.killOnIdleTimeout","since":"4.1.0"}]]
spark.sql.execution.pyspark.udf.simplifiedTraceback.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.sql.execution.pyspark.udf.tracebackDumpIntervalSeconds [["4.1","4.3",{"scope":"session","grammar":{"min":0,"type":"time","unit":1000},"fallback":"spark.python.worker.tracebackDumpIntervalSeconds","since":"4.1.0"}]]
spark.sql.execution.pyspark.udf.tracebackWithLocals.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.execution.python.udf.buffer.size [["4.0","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"fallback":"spark.buffer.size","since":"4.0.0"}]]
spark.sql.execution.python.udf.maxBytesPerBatch [["4.3","4.3",{"scope":"session","grammar":{"except":[0],"max":2147483647,"min":-1,"type":"bytes","unit":1},"default":"-1b","since":"4.3.0","internal":true}]]
spark.sql.execution.python.udf.maxRecordsPerBatch [["4.0","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100","since":"4.0.0"}]]
spark.sql.execution.pythonUDF.arrow.concurrency.level [["4.0","4.3",{"scope":"session","grammar":{"min":2,"type":"int"},"since":"4.0.0"}]]
spark.sql.execution.pythonUDF.arrow.enabled [["3.4","3.4",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}],["3.5","4.1",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}],["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.sql.execution.pythonUDF.arrow.legacy.fallbackOnUDT [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.execution.pythonUDF.mapInBatch.legacy.acceptAnyIterable.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.execution.pythonUDF.pandas.intToDecimalCoercionEnabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.sql.execution.pythonUDF.pandas.preferIntExtensionDtype [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.execution.pythonUDTF.arrow.enabled [["3.5","4.1",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0"}],["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.0"}]]
spark.sql.execution.rangeExchange.sampleSizePerPartition [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"2.3.0","internal":true}]]
spark.sql.execution.removeRedundantProjects [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","internal":true}]]
spark.sql.execution.removeRedundantSorts [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.8","internal":true}]]
spark.sql.execution.replaceHashWithSortAgg [["3.3","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}],["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.execution.reuseSubquery [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.execution.sortBeforeRepartition [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.1.4","internal":true}]]
spark.sql.execution.topKSortFallbackThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483632","since":"2.4.0"}]]
spark.sql.execution.udf.unified.execution.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.execution.useHashAggregateExec [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.execution.useObjectHashAggregateExec [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.2.0","internal":true}]]
spark.sql.execution.usePartitionEvaluator [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.sql.experimental.optimizer.pyTranspilers [["4.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"catalyst","since":"4.3.0"}]]
spark.sql.experimental.optimizer.transpilePyUDFs [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.expressionTreeChangeLog.level [["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["debug","error","info","trace","warn"],"trims":false,"type":"choice"},"default":"trace","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":true,"type":"choice"},"default":"TRACE","since":"4.0.0","internal":true}]]
spark.sql.extendedExplainProviders [["4.0","4.3",{"scope":"session","grammar":{"type":"list"},"since":"4.0.0"}]]
spark.sql.extensions [["3.3","4.3",{"scope":"static","grammar":{"type":"list"},"since":"2.2.0"}]]
spark.sql.extensions.test.loadFromCp [["4.0","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true"}]]
spark.sql.fileSource.insert.enforceNotNull [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.files.archive.reader.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.files.ignoreCorruptFiles [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.1.1"}]]
spark.sql.files.ignoreInvalidPartitionPaths [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.files.ignoreMissingFiles [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.files.ignoredPathSegmentRegex [["4.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"^[._]","since":"4.3.0"}]]
spark.sql.files.maxPartitionBytes [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"128MB","since":"2.0.0"}]]
spark.sql.files.maxPartitionNum [["3.5","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"since":"3.5.0"}]]
spark.sql.files.maxRecordsPerFile [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"0","since":"2.2.0"}]]
spark.sql.files.minPartitionNum [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"since":"3.1.0"}]]
spark.sql.files.openCostInBytes [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"4MB","since":"2.0.0","internal":true}]]
spark.sql.files.supportSecondOffsetFormat [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.filesourceTableRelationCacheSize [["3.3","4.3",{"scope":"static","grammar":{"min":0,"type":"int"},"default":"1000","since":"2.2.0","internal":true}]]
spark.sql.function.concatBinaryAsString [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.function.eltOutputAsString [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.function.protobufExtensions.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.functionResolution.sessionOrder [["4.2","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["first","last","second"],"trims":false,"type":"choice"},"default":"second","since":"4.2.0","internal":true}]]
spark.sql.generatedColumn.allowNullableIngest.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.sql.geospatial.enabled [["4.1","4.1",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}],["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.globalTempDatabase [["3.3","4.3",{"scope":"static","grammar":{"type":"string"},"default":"global_temp","since":"2.1.0","internal":true}]]
spark.sql.groupByAliases [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.2.0"}]]
spark.sql.groupByOrdinal [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0"}]]
spark.sql.hive.advancedPartitionPredicatePushdown.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.0","internal":true}]]
spark.sql.hive.caseSensitiveInferenceMode [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["INFER_AND_SAVE","INFER_ONLY","NEVER_INFER"],"trims":false,"type":"choice"},"default":"NEVER_INFER","since":"2.1.1","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["INFER_AND_SAVE","INFER_ONLY","NEVER_INFER"],"trims":true,"type":"choice"},"default":"NEVER_INFER","since":"2.1.1","internal":true}]]
spark.sql.hive.convertCTAS [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.0.0","internal":true}]]
spark.sql.hive.convertInsertingPartitionedTable [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","unchecked":true}]]
spark.sql.hive.convertInsertingUnpartitionedTable [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","unchecked":true}]]
spark.sql.hive.convertMetastoreAsNullable [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","unchecked":true}]]
spark.sql.hive.convertMetastoreCtas [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","unchecked":true}]]
spark.sql.hive.convertMetastoreInsertDir [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","unchecked":true}]]
spark.sql.hive.convertMetastoreOrc [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","unchecked":true}]]
spark.sql.hive.convertMetastoreParquet [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.1.1","unchecked":true}]]
spark.sql.hive.convertMetastoreParquet.mergeSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.3.1","unchecked":true}]]
spark.sql.hive.dropPartitionByName.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}]]
spark.sql.hive.filesourcePartitionFileCacheSize [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"262144000","since":"2.1.1"}]]
spark.sql.hive.gatherFastStats [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.1","internal":true}]]
spark.sql.hive.initializeMetastoreFormatClasses [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","unchecked":true}]]
spark.sql.hive.manageFilesourcePartitions [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.1.1"}]]
spark.sql.hive.metastore.barrierPrefixes [["3.3","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"1.4.0","unchecked":true}]]
spark.sql.hive.metastore.jars [["3.3","4.3",{"scope":"static","grammar":{"type":"string"},"default":"builtin","since":"1.4.0","unchecked":true}]]
spark.sql.hive.metastore.jars.path [["3.3","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"3.1.0","unchecked":true}]]
spark.sql.hive.metastore.sharedPrefixes [["3.3","4.0",{"scope":"static","grammar":{"type":"list"},"default":"com.mysql.jdbc,org.postgresql,com.microsoft.sqlserver,oracle.jdbc","since":"1.4.0","unchecked":true}],["4.1","4.3",{"scope":"static","grammar":{"type":"list"},"default":"com.mysql.jdbc,com.mysql.cj,org.postgresql,com.microsoft.sqlserver,oracle.jdbc","since":"1.4.0","unchecked":true}]]
spark.sql.hive.metastore.version [["3.3","3.5",{"scope":"static","grammar":{"type":"string"},"default":"2.3.9","since":"1.4.0","unchecked":true}],["4.0","4.3",{"scope":"static","grammar":{"type":"string"},"default":"2.3.10","since":"1.4.0","unchecked":true}]]
spark.sql.hive.metastorePartitionPruning [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.5.0"}]]
spark.sql.hive.metastorePartitionPruningFallbackOnException [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.hive.metastorePartitionPruningFastFallback [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.hive.metastorePartitionPruningInSetThreshold [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1000","since":"3.1.0","internal":true}]]
spark.sql.hive.showCreateTableAsSerde [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.hive.tablePropertyLengthThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"since":"3.2.0","internal":true}]]
spark.sql.hive.thriftServer.async [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.5.0","unchecked":true}]]
spark.sql.hive.thriftServer.http.sniHostCheckEnabled [["4.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.hive.thriftServer.singleSession [["3.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"1.6.0"}]]
spark.sql.hive.useDelegateForSymlinkTextInputFormat [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true,"unchecked":true}]]
spark.sql.hive.verifyPartitionPath [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.4.0"}]]
spark.sql.hive.version [["3.3","3.5",{"scope":"static","grammar":{"type":"string"},"default":"2.3.9","since":"1.1.1","unchecked":true}],["4.0","4.3",{"scope":"static","grammar":{"type":"string"},"default":"2.3.10","since":"1.1.1","unchecked":true}]]
spark.sql.icu.caseMappings.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.sql.inMemoryColumnarStorage.batchSize [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"1.1.1"}]]
spark.sql.inMemoryColumnarStorage.compressed [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.0.1"}]]
spark.sql.inMemoryColumnarStorage.enableVectorizedReader [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.1"}]]
spark.sql.inMemoryColumnarStorage.hugeVectorReserveRatio [["4.0","4.3",{"scope":"session","grammar":{"type":"double"},"default":"1.2","since":"4.0.0"}]]
spark.sql.inMemoryColumnarStorage.hugeVectorThreshold [["4.0","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"-1b","since":"4.0.0"}]]
spark.sql.inMemoryColumnarStorage.partitionPruning [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.2.0","internal":true}]]
spark.sql.inMemoryTableScanStatistics.enable [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.insertIntoReplaceOn.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.insertIntoReplaceOnByName.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.insertIntoReplaceUsing.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.insertIntoReplaceUsingByName.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.insertIntoReplaceWhereColumnList.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.insertNestedTypeCoercion.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.join.asofJoin.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.join.preferSortMergeJoin [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.join.sortMergeAsOfJoin.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.join.splitStreamedSideJoinCondition [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.json.enableExactStringParsing [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.json.enablePartialResults [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.json.filterPushdown.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.sql.json.useUnsafeRow [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.jsonGenerator.ignoreNullFields [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.jsonGenerator.writeNullIfWithDefaultValue [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.kafka.disallowedOptions [["4.3","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"4.3.0","internal":true}]]
spark.sql.lateralColumnAlias.enableImplicitResolution [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.lazySetOperatorOutput.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.leafNodeDefaultParallelism [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"since":"3.2.0"}]]
spark.sql.legacy.addSingleFileInAddFile [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.allowAutoGeneratedAliasForView [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","internal":true}]]
spark.sql.legacy.allowEmptySchemaWrite [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.legacy.allowHashOnMapType [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.allowNegativeScaleOfDecimal [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.allowNonEmptyLocationInCTAS [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","internal":true}]]
spark.sql.legacy.allowNullComparisonResultInArraySort [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.2","internal":true}]]
spark.sql.legacy.allowParameterlessCount [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.1","internal":true}]]
spark.sql.legacy.allowSessionVariableInPersistedView [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.allowStarWithSingleTableIdentifierInCount [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2","internal":true}]]
spark.sql.legacy.allowTempViewCreationWithMultipleNameparts [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.legacy.allowUdfParameterToShadowParameterlessFunction [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.legacy.allowUntypedScalaUDF [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.allowZeroIndexInFormatString [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3","internal":true}]]
spark.sql.legacy.avro.allowIncompatibleSchema [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.1","internal":true}]]
spark.sql.legacy.bangEqualsNot [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.blockCreateTempTableUsingProvider [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.bucketedTableScan.outputOrdering [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.castComplexTypesToString.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.charVarcharAsString [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.codingErrorAction [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.collationAwareHashFunctions [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.1","internal":true}]]
spark.sql.legacy.consecutiveStringLiterals.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.createEmptyCollectionUsingStringType [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.createHiveTableByDefault [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.csv.enableDateTimeParsingFallback [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"since":"3.4.0","internal":true}]]
spark.sql.legacy.cteDuplicateAttributeNames [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.legacy.ctePrecedencePolicy [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","since":"3.0.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}]]
spark.sql.legacy.dataFrameWriterV2IgnorePathOption [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.6","internal":true}]]
spark.sql.legacy.dataset.nameNonStructGroupingKeyAsValue [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.db2.booleanMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.db2.numericMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.decimal.retainFractionDigitsOnTruncate [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.disableMapKeyNormalization [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.doLooseUpcast [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.duplicateBetweenInput [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.earlyEvalCurrentTime [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.emptyCurrentDBInCli [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.legacy.execution.pandas.groupedMap.assignColumnsByName [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.1","internal":true}]]
spark.sql.legacy.execution.pythonUDF.pandas.conversion.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.execution.pythonUDTF.pandas.conversion.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.exponentLiteralAsDecimal.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.extraOptionsBehavior.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.followThreeValuedLogicInArrayExists [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.legacy.fromDayTimeString.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.groupingIdWithAppendedUserGroupBy [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.3","internal":true}]]
spark.sql.legacy.histogramNumericPropagateInputType [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.legacy.hive.thriftServer.allowSettingSystemProperties [["4.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.legacy.hive.thriftServer.useZeroBasedColumnOrdinalPosition [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","unchecked":true}]]
spark.sql.legacy.identifierClause [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.inSubqueryNullability [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.sql.legacy.inlineCTEInCommands [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.integerGroupingId [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.interval.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","internal":true}]]
spark.sql.legacy.javaCharsets [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.jdbc.timeMapping.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.legacy.json.allowEmptyString.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.json.enableDateTimeParsingFallback [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"since":"3.4.0","internal":true}]]
spark.sql.legacy.keepCommandOutputSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.2","internal":true}]]
spark.sql.legacy.keepPartitionSpecAsStringLiteral [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.legacy.literal.pickMinimumPrecision [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.3","internal":true}]]
spark.sql.legacy.lpadRpadAlwaysReturnString [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}]]
spark.sql.legacy.mssqlserver.datetimeoffsetMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.mssqlserver.numericMapping.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.4.5","internal":true}]]
spark.sql.legacy.mysql.bitArrayMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.mysql.timestampNTZMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.negativeIndexInArrayInsert [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.2","internal":true}]]
spark.sql.legacy.noCharPaddingInPredicate [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.2","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.notReserveProperties [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.nullInEmptyListBehavior [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.0","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"since":"3.5.0","internal":true}]]
spark.sql.legacy.nullValueWrittenAsQuotedEmptyStringCsv [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}]]
spark.sql.legacy.observeMetricsAggregateAllAttempts [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.legacy.oracle.timestampMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.parameterSubstitution.constantsOnly [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.parquet.nanosAsLong [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.4","internal":true}]]
spark.sql.legacy.parquet.returnNullStructIfAllFieldsMissing [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.parseNullPartitionSpecAsStringLiteral [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.2","internal":true}]]
spark.sql.legacy.parseQueryWithoutEof [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.parser.havingWithoutGroupByAsWhere [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.4.1","internal":true}]]
spark.sql.legacy.pathOptionBehavior.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.percentileDiscCalculation [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.4","internal":true}]]
spark.sql.legacy.persistentCatalogFirst [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.legacy.postgres.datetimeMapping.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.raiseErrorWithoutErrorClass [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.readFileSourceTableCacheIgnoreOptions [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.replaceDatabricksSparkAvro.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.legacy.respectNullabilityInTextDatasetConversion [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}]]
spark.sql.legacy.scalarSubqueryAllowGroupByNonEqualityCorrelatedPredicate [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.scalarSubqueryCountBugBehavior [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.legacy.sessionInitWithConfigDefaults [["3.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.setCommandRejectsSparkCoreConfs [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.legacy.setopsPrecedence.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.4.0","internal":true}]]
spark.sql.legacy.sizeOfNull [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.legacy.skipTypeValidationOnAlterPartition [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.legacy.statisticalAggregate [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.storeAnalyzedPlanForView [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.timeParserPolicy [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","since":"3.0.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}]]
spark.sql.legacy.truncateForEmptyRegexSplit [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.typeCoercion.datetimeToString.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.legacy.useCurrentConfigsForView [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.legacy.useLegacyXMLParser [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.legacy.useV1Command [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}]]
spark.sql.legacy.v1IdentifierNoCatalog [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.legacy.viewSchemaBindingMode [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.legacy.viewSchemaCompensation [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.lightweightPlanChangeValidation [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.limit.initialNumPartitions [["3.4","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1","since":"3.4.0","internal":true}]]
spark.sql.limit.scaleUpFactor [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"4","since":"2.1.1","internal":true}]]
spark.sql.listagg.allowDistinctCastWithOrder.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.mapKeyDedupPolicy [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["EXCEPTION","LAST_WIN"],"trims":false,"type":"choice"},"default":"EXCEPTION","since":"3.0.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["EXCEPTION","LAST_WIN"],"trims":true,"type":"choice"},"default":"EXCEPTION","since":"3.0.0"}]]
spark.sql.mapZipWithUsesJavaCollections [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.maven.additionalRemoteRepositories [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"defaultVaries":true,"since":"3.0.0"}]]
spark.sql.maxBroadcastTableSize [["4.1","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"8589934592b","since":"4.1.0"}]]
spark.sql.maxConcurrentOutputFileWriters [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"0","since":"3.2.0","internal":true}]]
spark.sql.maxMetadataStringLength [["3.3","4.3",{"scope":"session","grammar":{"min":4,"type":"int"},"default":"100","since":"3.1.0"}]]
spark.sql.maxPlanStringLength [["3.3","4.3",{"scope":"session","grammar":{"max":2147483632,"min":0,"type":"bytes","unit":1},"default":"2147483632","since":"3.0.0"}]]
spark.sql.maxSinglePartitionBytes [["3.4","3.5",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"9223372036854775807b","since":"3.4.0"}],["4.0","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"128m","since":"3.4.0"}]]
spark.sql.mergeNestedTypeCoercion.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.metadataCacheTTLSeconds [["3.3","4.3",{"scope":"static","grammar":{"type":"time","unit":1000},"default":"-1000ms","since":"3.1.0"}]]
spark.sql.nameResolutionLog.level [["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":true,"type":"choice"},"default":"TRACE","since":"4.1.0","internal":true}]]
spark.sql.objectHashAggregate.sortBased.fallbackThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"128","since":"2.2.0","internal":true}]]
spark.sql.operatorPipeSyntaxEnabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.sql.optimizeNullAwareAntiJoin [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","internal":true}]]
spark.sql.optimizeNullAwareAntiJoin.broadcastThreshold [["4.2","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"-1b","since":"4.2.1","internal":true}]]
spark.sql.optimizer.avoidCollapseUDFWithExpensiveExpr [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.sql.optimizer.avoidDoubleFilterEval [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.optimizer.canChangeCachedPlanOutputPartitioning [["3.3","3.4",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","internal":true}],["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","internal":true}]]
spark.sql.optimizer.collapseProjectAlwaysInline [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.optimizer.datasourceV2ExprFolding [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.optimizer.datasourceV2JoinPushdown [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.optimizer.decorrelateExistsSubqueryLegacyIncorrectCountHandling.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.optimizer.decorrelateInnerQuery.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0","internal":true}]]
spark.sql.optimizer.decorrelateJoinPredicate.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.decorrelateLimit.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.decorrelateLimitOffsetLegacyIncorrectOrderHandling.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.optimizer.decorrelateOffset.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.decorrelatePredicateSubqueriesInJoinPredicate.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.decorrelateSetOps.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.optimizer.decorrelateSubqueryLegacyIncorrectCountHandling.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.sql.optimizer.decorrelateSubqueryPreventConstantHoldingForCountBug.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.decorrelateUnionOrSetOpUnderLimit.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.disableHints [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.broadcastProjection.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.broadcastProjection.maxBytes [["4.3","4.3",{"scope":"session","grammar":{"min":0,"type":"bytes","unit":1},"default":"8MB","since":"4.3.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.broadcastProjection.maxRows [["4.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"10000","since":"4.3.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.broadcastProjection.maxSourceBytes [["4.3","4.3",{"scope":"session","grammar":{"min":0,"type":"bytes","unit":1},"default":"128MB","since":"4.3.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.optimizer.dynamicPartitionPruning.fallbackFilterRatio [["3.3","4.3",{"scope":"session","grammar":{"type":"double"},"default":"0.5","since":"3.0.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.reuseBroadcastOnly [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.optimizer.dynamicPartitionPruning.useStats [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.optimizer.enableCsvExpressionOptimization [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}]]
spark.sql.optimizer.enableJsonExpressionOptimization [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.sql.optimizer.excludeSubqueryRefsFromRemoveRedundantAliases.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.1","internal":true}]]
spark.sql.optimizer.excludedRules [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"2.4.0"}]]
spark.sql.optimizer.expression.nestedPruning.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.optimizer.expressionProjectionCandidateLimit [["3.4","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"3.4.0","internal":true}]]
spark.sql.optimizer.getJsonObjectSharedParsing.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.optimizer.inSetConversionThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10","since":"2.0.0","internal":true}]]
spark.sql.optimizer.inSetSwitchThreshold [["3.3","4.3",{"scope":"session","grammar":{"max":600,"min":0,"type":"int"},"default":"400","since":"3.0.0","internal":true}]]
spark.sql.optimizer.insertMapSortInDistinctAggregates.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.optimizer.mapLookupHashThreshold [["4.2","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"1000","since":"4.2.0","internal":true}]]
spark.sql.optimizer.maxIterations [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"2.0.0","internal":true}]]
spark.sql.optimizer.mergeSubplans.filterPropagation.dsv2SymmetricFilterPropagation.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.optimizer.mergeSubplans.filterPropagation.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.optimizer.mergeSubplans.filterPropagation.symmetricFilterPropagation.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.optimizer.mergeSubplans.filterPropagation.throughJoin.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.optimizer.metadataOnly [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.1.1","internal":true}]]
spark.sql.optimizer.nestedPredicatePushdown.supportedFileSources [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"parquet,orc","since":"3.0.0","internal":true}]]
spark.sql.optimizer.nestedSchemaPruning.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.1","internal":true}]]
spark.sql.optimizer.optimizeExpandRatio [["4.2","4.3",{"scope":"session","grammar":{"except":[0,1],"min":-1,"type":"int"},"default":"-1","since":"4.2.0","internal":true}]]
spark.sql.optimizer.optimizeOneRowRelationSubquery [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0","internal":true}]]
spark.sql.optimizer.optimizeOneRowRelationSubquery.alwaysInline [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.optimizer.optimizeUncorrelatedInSubqueriesInJoinCondition.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.plannedWrite.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.optimizer.preserveAliasMetadataWhenCollapsingProjects [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.optimizer.propagateDistinctKeys.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.optimizer.pruneFiltersCanPruneStreamingSubplan [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.databricks.sql.optimizer.pruneFiltersCanPruneStreamingSubplan"],"since":"4.0.0","internal":true}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.optimizer.pullHintsIntoSubqueries [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true}]]
spark.sql.optimizer.pullOutNestedDataOuterRefExpressions.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.pushDownJoinThroughUnion.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.optimizer.replaceExceptWithFilter [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.0","internal":true}]]
spark.sql.optimizer.runtime.bloomFilter.applicationSideScanSizeThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"10GB","since":"3.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.creationSideThreshold [["3.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"10MB","since":"3.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.enabled [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}],["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.expectedNumItems [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"1000000","since":"3.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.materializedCreationSideThreshold [["4.3","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"100MB","since":"4.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.maxNumBits [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"67108864","since":"3.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.maxNumItems [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"4000000","since":"3.3.0"}]]
spark.sql.optimizer.runtime.bloomFilter.numBits [["3.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"8388608","since":"3.3.0"}]]
spark.sql.optimizer.runtime.rowLevelOperationGroupFilter.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.sql.optimizer.runtimeFilter.number.threshold [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"10","since":"3.3.0"}]]
spark.sql.optimizer.runtimeFilter.semiJoinReduction.enabled [["3.3","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.optimizer.scalarSubqueryUseSingleJoin [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.optimizer.serializer.nestedSchemaPruning.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.aggregation [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.optimizer.singleTaskExecution.enabled","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.optimizer.singleTaskExecution.expand [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.optimizer.singleTaskExecution.enabled","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.limitOffset [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.optimizer.singleTaskExecution.enabled","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.localTableScan.minRows [["4.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.localTableScan.threshold [["4.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1000","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.maxNumFiles [["4.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.minNumBytes [["4.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"1","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.minNumFiles [["4.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.sort [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.optimizer.singleTaskExecution.enabled","since":"4.3.0","internal":true}]]
spark.sql.optimizer.singleTaskExecution.window [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.optimizer.singleTaskExecution.enabled","since":"4.3.0","internal":true}]]
spark.sql.optimizer.windowGroupLimitThreshold [["3.5","4.3",{"scope":"session","grammar":{"min":-1,"type":"int"},"default":"1000","since":"3.5.0","internal":true}]]
spark.sql.optimizer.wrapExistsInAggregateFunction [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.orc.aggregatePushdown [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.orc.columnarReaderBatchSize [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"4096","since":"2.4.0"}]]
spark.sql.orc.columnarWriterBatchSize [["3.4","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1024","since":"3.4.0"}]]
spark.sql.orc.compression.codec [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["lz4","lzo","none","snappy","uncompressed","zlib","zstd"],"trims":false,"type":"choice"},"default":"snappy","since":"2.3.0"}],["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["brotli","lz4","lzo","none","snappy","uncompressed","zlib","zstd"],"trims":false,"type":"choice"},"default":"zstd","since":"2.3.0"}]]
spark.sql.orc.enableNestedColumnVectorizedReader [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}],["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}]]
spark.sql.orc.enableVectorizedReader [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.3.0"}]]
spark.sql.orc.filterPushdown [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.4.0"}]]
spark.sql.orc.impl [["3.3","4.3",{"scope":"session","grammar":{"anyCase":false,"choices":["hive","native"],"trims":false,"type":"choice"},"default":"native","since":"2.3.0","internal":true}]]
spark.sql.orc.mergeSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.sql.orderByOrdinal [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0"}]]
spark.sql.orderingAwareLimitOffset [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.parquet.aggregatePushdown [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.parquet.binaryAsString [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.1.1"}]]
spark.sql.parquet.columnarReaderBatchSize [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"4096","since":"2.4.0"}]]
spark.sql.parquet.compression.codec [["3.3","3.4",{"scope":"session","grammar":{"anyCase":true,"choices":["brotli","gzip","lz4","lzo","none","snappy","uncompressed","zstd"],"trims":false,"type":"choice"},"default":"snappy","since":"1.1.1"}],["3.5","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["brotli","gzip","lz4","lz4_raw","lz4raw","lzo","none","snappy","uncompressed","zstd"],"trims":false,"type":"choice"},"default":"snappy","since":"1.1.1"}],["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["brotli","gzip","lz4","lz4_raw","lzo","none","snappy","uncompressed","zstd"],"trims":false,"type":"choice"},"default":"snappy","since":"1.1.1"}]]
spark.sql.parquet.datetimeRebaseModeInRead [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","oldNames":["spark.sql.legacy.parquet.datetimeRebaseModeInRead"],"since":"3.0.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","oldNames":["spark.sql.legacy.parquet.datetimeRebaseModeInRead"],"since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","oldNames":["spark.sql.legacy.parquet.datetimeRebaseModeInRead"],"since":"3.0.0","internal":true}]]
spark.sql.parquet.datetimeRebaseModeInWrite [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","oldNames":["spark.sql.legacy.parquet.datetimeRebaseModeInWrite"],"since":"3.0.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.0.0","internal":true}]]
spark.sql.parquet.enableNestedColumnVectorizedReader [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}],["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0"}]]
spark.sql.parquet.enableNullTypeVectorizedReader [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.parquet.enableVectorizedReader [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0"}]]
spark.sql.parquet.fieldId.read.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.parquet.fieldId.read.ignoreMissing [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.parquet.fieldId.write.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0"}]]
spark.sql.parquet.filterPushdown [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.2.0"}]]
spark.sql.parquet.filterPushdown.date [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.parquet.filterPushdown.decimal [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.parquet.filterPushdown.string.startsWith [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.parquet.filterPushdown.stringPredicate [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.parquet.filterPushdown.string.startsWith","since":"3.4.0","internal":true}]]
spark.sql.parquet.filterPushdown.timestamp [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.0","internal":true}]]
spark.sql.parquet.ignoreVariantAnnotation [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.parquet.inferTimestampNTZ.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.sql.parquet.int96AsTimestamp [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.3.0"}]]
spark.sql.parquet.int96RebaseModeInRead [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","oldNames":["spark.sql.legacy.parquet.int96RebaseModeInRead"],"since":"3.1.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.1.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.1.0","internal":true}]]
spark.sql.parquet.int96RebaseModeInWrite [["3.3","3.5",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"EXCEPTION","oldNames":["spark.sql.legacy.parquet.int96RebaseModeInWrite"],"since":"3.1.0","internal":true}],["4.0","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":false,"type":"choice"},"default":"CORRECTED","since":"3.1.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["CORRECTED","EXCEPTION","LEGACY"],"trims":true,"type":"choice"},"default":"CORRECTED","since":"3.1.0","internal":true}]]
spark.sql.parquet.int96TimestampConversion [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.parquet.mergeSchema [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.5.0"}]]
spark.sql.parquet.output.committer.class [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"org.apache.parquet.hadoop.ParquetOutputCommitter","since":"1.5.0","internal":true}]]
spark.sql.parquet.outputTimestampType [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["INT96","TIMESTAMP_MICROS","TIMESTAMP_MILLIS"],"trims":false,"type":"choice"},"default":"INT96","since":"2.3.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["INT96","TIMESTAMP_MICROS","TIMESTAMP_MILLIS"],"trims":true,"type":"choice"},"default":"INT96","since":"2.3.0"}]]
spark.sql.parquet.pushdown.inFilterThreshold [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"10","since":"2.4.0","internal":true}]]
spark.sql.parquet.reader.respectUnknownTypeAnnotation.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.2","internal":true}]]
spark.sql.parquet.recordLevelFilter.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.parquet.respectSummaryFiles [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.5.0"}]]
spark.sql.parquet.variant.annotateLogicalType.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.parquet.writeLegacyFormat [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"1.6.0"}]]
spark.sql.parser.eagerEvalOfUnresolvedInlineTable [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true}]]
spark.sql.parser.escapedStringLiterals [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.2.1","internal":true}]]
spark.sql.parser.manageParserCaches [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.parser.parserDfaCacheFlushRatio [["4.1","4.3",{"scope":"session","grammar":{"max":100,"type":"double"},"default":"-1.0","since":"4.1.0","internal":true}]]
spark.sql.parser.parserDfaCacheFlushThreshold [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"-1","since":"4.1.0","internal":true}]]
spark.sql.parser.quotedRegexColumnNames [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.parser.singleCharacterPipeOperator.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.path.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.pipelines.event.queue.capacity [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1000","since":"4.1.0","internal":true}]]
spark.sql.pipelines.execution.maxConcurrentFlows [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"16","since":"4.1.0","internal":true}]]
spark.sql.pipelines.execution.streamstate.pollingInterval [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"1000ms","since":"4.1.0","internal":true}]]
spark.sql.pipelines.execution.watchdog.maxRetryTime [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"3600000ms","since":"4.1.0","internal":true}]]
spark.sql.pipelines.execution.watchdog.minRetryTime [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"time","unit":1000},"default":"5000ms","since":"4.1.0","internal":true}]]
spark.sql.pipelines.maxFlowRetryAttempts [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2","since":"4.1.0"}]]
spark.sql.pipelines.timeoutMsForTerminationJoinAndLock [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"time","unit":1},"default":"3600000ms","since":"4.1.0","internal":true}]]
spark.sql.pivotMaxValues [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"1.6.0"}]]
spark.sql.planChangeLog.batches [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"3.1.0","internal":true}]]
spark.sql.planChangeLog.level [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["debug","error","info","trace","warn"],"trims":false,"type":"choice"},"default":"trace","since":"3.1.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DEBUG","ERROR","INFO","TRACE","WARN"],"trims":true,"type":"choice"},"default":"TRACE","since":"3.1.0","internal":true}]]
spark.sql.planChangeLog.rules [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"3.1.0","internal":true}]]
spark.sql.planChangeValidation [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.planChangeValidation.nullability [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.planner.pythonExecution.memory [["4.0","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1048576},"since":"4.0.0"}]]
spark.sql.preserveCharVarcharTypeInfo [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.prioritizeOrdinalResolutionInSort.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.protobuf.descriptorCacheSize [["4.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"8","since":"4.3.0","internal":true}]]
spark.sql.pyspark.dataSource.profiler [["4.2","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["memory","perf"],"trims":false,"type":"choice"},"since":"4.2.0"}]]
spark.sql.pyspark.inferNestedDictAsStruct.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}]]
spark.sql.pyspark.jvmStacktrace.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.sql.pyspark.legacy.inferArrayTypeFromFirstElement.enabled [["3.4","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.pyspark.legacy.inferMapTypeFromFirstPair.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.pyspark.plotting.max_rows [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1000","since":"4.0.0"}]]
spark.sql.pyspark.toJSON.returnDataFrame [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.pyspark.udf.profiler [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["memory","perf"],"trims":false,"type":"choice"},"since":"4.0.0"}]]
spark.sql.pyspark.worker.logging.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.sql.python.filterPushdown.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.queryExecutionListeners [["3.3","4.3",{"scope":"static","grammar":{"type":"list"},"since":"2.3.0"}]]
spark.sql.readSideCharPadding [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.sql.redaction.options.regex [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"(?i)url","since":"2.2.2"}]]
spark.sql.redaction.string.regex [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"fallback":"spark.redaction.string.regex","since":"2.3.0"}]]
spark.sql.reflect.allowList [["4.3","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"4.3.0"}]]
spark.sql.repl.eagerEval.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.4.0"}]]
spark.sql.repl.eagerEval.maxNumRows [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"20","since":"2.4.0"}]]
spark.sql.repl.eagerEval.truncate [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"20","since":"2.4.0"}]]
spark.sql.requireAllClusterKeysForCoPartition [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.requireAllClusterKeysForDistribution [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}]]
spark.sql.restrictedMode.enabled [["4.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.resultQueryStage.maxThreadThreshold [["4.0","4.3",{"scope":"static","grammar":{"max":1024,"min":1,"type":"int"},"default":"1024","since":"4.0.0","internal":true}]]
spark.sql.retainGroupColumns [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.4.0","internal":true}]]
spark.sql.runCollationTypeCastsBeforeAliasAssignment.enabled [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.runSQLOnFiles [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.6.0","internal":true}]]
spark.sql.scriptTransformation.exitTimeoutInSeconds [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"time","unit":1000},"default":"10000ms","since":"3.0.0","internal":true}]]
spark.sql.scripting.continueHandlerEnabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.scripting.cursorEnabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.scripting.enabled [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.sql.selfJoinAutoResolveAmbiguity [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.4.0","internal":true}]]
spark.sql.session.localRelationBatchOfChunksSizeBytes [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"long"},"default":"1073741824","since":"4.1.0","internal":true}]]
spark.sql.session.localRelationCacheThreshold [["3.5","4.0",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"67108864","since":"3.5.0"}],["4.1","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"1048576","since":"3.5.0"}]]
spark.sql.session.localRelationChunkSizeBytes [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"long"},"default":"16777216","since":"4.1.0"}]]
spark.sql.session.localRelationChunkSizeLimit [["4.1","4.3",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"2000MB","since":"4.1.0","internal":true}]]
spark.sql.session.localRelationChunkSizeRows [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"10000","since":"4.1.0"}]]
spark.sql.session.localRelationSizeLimit [["4.1","4.1",{"scope":"session","grammar":{"type":"bytes","unit":1},"default":"3GB","since":"4.1.0","internal":true}],["4.2","4.3",{"scope":"session","grammar":{"min":1,"type":"long"},"default":"3221225472","since":"4.1.0","internal":true}]]
spark.sql.session.timeZone [["3.3","4.3",{"scope":"session","grammar":{"type":"zone"},"defaultVaries":true,"since":"2.2.0"}]]
spark.sql.sessionWindow.buffer.in.memory.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"4096","since":"3.2.0","internal":true}]]
spark.sql.sessionWindow.buffer.spill.size.threshold [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"fallback":"spark.shuffle.spill.maxSizeInBytesForSpillThreshold","since":"4.1.0","internal":true}]]
spark.sql.sessionWindow.buffer.spill.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483647","since":"3.2.0","internal":true}]]
spark.sql.shuffle.orderIndependentChecksum.enableFullRetryOnMismatch [["4.1","4.1",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}],["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.sql.shuffle.orderIndependentChecksum.enableQueryLevelRollbackOnMismatch [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.shuffle.orderIndependentChecksum.enabled [["4.1","4.1",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}],["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.sql.shuffle.partitions [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"200","since":"1.1.0"}]]
spark.sql.shuffle.spreadNullJoinKeys.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.shuffleDependency.fileCleanup.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.shuffleDependency.skipMigration.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.shuffleExchange.maxThreadThreshold [["4.0","4.3",{"scope":"static","grammar":{"max":1024,"min":1,"type":"int"},"default":"1024","since":"4.0.0","internal":true}]]
spark.sql.shuffledHashJoinFactor [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"3","since":"3.3.0"}]]
spark.sql.sort.enableRadixSort [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.sortMergeJoinExec.buffer.in.memory.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483632","since":"2.2.1","internal":true}]]
spark.sql.sortMergeJoinExec.buffer.spill.size.threshold [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"fallback":"spark.shuffle.spill.maxSizeInBytesForSpillThreshold","since":"4.1.0","internal":true}]]
spark.sql.sortMergeJoinExec.buffer.spill.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483647","since":"2.2.0","internal":true}]]
spark.sql.sources.binaryFile.maxLength [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483647","since":"3.0.0","internal":true}]]
spark.sql.sources.bucketing.autoBucketedScan.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.sql.sources.bucketing.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0"}]]
spark.sql.sources.bucketing.maxBuckets [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100000","since":"2.4.0"}]]
spark.sql.sources.commitProtocolClass [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"org.apache.spark.sql.execution.datasources.SQLHadoopMapReduceCommitProtocol","since":"2.1.1","internal":true}]]
spark.sql.sources.default [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"parquet","since":"1.3.0"}]]
spark.sql.sources.disabledJdbcConnProviderList [["3.3","4.3",{"scope":"static","grammar":{"type":"string"},"default":"","since":"3.1.0"}]]
spark.sql.sources.fileCompressionFactor [["3.3","4.3",{"scope":"session","grammar":{"min":5e-324,"type":"double"},"default":"1.0","since":"2.3.1","internal":true}]]
spark.sql.sources.ignoreDataLocality [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}]]
spark.sql.sources.outputCommitterClass [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"1.4.0","internal":true}]]
spark.sql.sources.parallelPartitionDiscovery.parallelism [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"2.1.1","internal":true}]]
spark.sql.sources.parallelPartitionDiscovery.threshold [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"32","since":"1.5.0"}]]
spark.sql.sources.partitionColumnTypeInference.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.5.0"}]]
spark.sql.sources.partitionOverwriteMode [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["DYNAMIC","STATIC"],"trims":false,"type":"choice"},"default":"STATIC","since":"2.3.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["DYNAMIC","STATIC"],"trims":true,"type":"choice"},"default":"STATIC","since":"2.3.0"}]]
spark.sql.sources.schemaStringLengthThreshold [["3.3","4.3",{"scope":"static","grammar":{"type":"int"},"default":"4000","since":"1.3.1","internal":true}]]
spark.sql.sources.structPredicateDecompose.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.sql.sources.structPredicateDecompose.maxFields [["4.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100","since":"4.3.0","internal":true}]]
spark.sql.sources.useListFilesFileSystemList [["4.0","4.3",{"scope":"session","grammar":{"type":"string"},"default":"s3a","since":"4.0.0","internal":true}]]
spark.sql.sources.useV1SourceList [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"avro,csv,json,kafka,orc,parquet,text","since":"3.0.0","internal":true}]]
spark.sql.sources.v2.bucketing.allowCompatibleTransforms.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.sources.v2.bucketing.allowJoinKeysSubsetOfPartitionKeys.enabled [["4.0","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.sources.v2.bucketing.allowKeysSubsetOfPartitionKeys.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.sql.sources.v2.bucketing.allowJoinKeysSubsetOfPartitionKeys.enabled"],"since":"4.0.0"}]]
spark.sql.sources.v2.bucketing.enabled [["3.3","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0"}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0"}]]
spark.sql.sources.v2.bucketing.partiallyClusteredDistribution.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}]]
spark.sql.sources.v2.bucketing.partition.filter.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.sources.v2.bucketing.partitionKeyOrdering.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.sources.v2.bucketing.preserveKeyOrderingOnCoalesce.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.sources.v2.bucketing.preserveOrderingOnCoalesce.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.sources.v2.bucketing.pushPartValues.enabled [["3.4","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.sql.sources.v2.bucketing.shuffle.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.sources.v2.bucketing.sorting.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.sources.validatePartitionColumns [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.stableDerivedColumnAlias.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.sql.stackTracesInDataFrameContext [["4.0","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1","since":"4.0.0"}]]
spark.sql.statistics.fallBackToHdfs [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.0.0"}]]
spark.sql.statistics.histogram.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.statistics.histogram.numBins [["3.3","4.3",{"scope":"session","grammar":{"min":2,"type":"int"},"default":"254","since":"2.3.0","internal":true}]]
spark.sql.statistics.ndv.maxError [["3.3","4.3",{"scope":"session","grammar":{"type":"double"},"default":"0.05","since":"2.1.1","internal":true}]]
spark.sql.statistics.parallelFileListingInStatsComputation.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.1","internal":true}]]
spark.sql.statistics.percentile.accuracy [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"2.3.0","internal":true}]]
spark.sql.statistics.size.autoUpdate.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.sql.statistics.updatePartitionStatsInAnalyzeTable.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.sql.storeAssignmentPolicy [["3.3","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["ANSI","LEGACY","STRICT"],"trims":false,"type":"choice"},"default":"ANSI","since":"3.0.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["ANSI","LEGACY","STRICT"],"trims":true,"type":"choice"},"default":"ANSI","since":"3.0.0"}]]
spark.sql.streaming.aggregation.stateFormatVersion [["3.3","4.3",{"scope":"session","grammar":{"max":2,"min":1,"type":"int"},"default":"2","since":"2.4.0","internal":true}]]
spark.sql.streaming.asyncLogPurge.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.streaming.checkUnfinishedRepartitionOnRestart [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.streaming.checkpoint.escapedPathCheck.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.streaming.checkpoint.fileChecksum.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.streaming.checkpoint.fileChecksum.skipCreationIfFileMissingChecksum [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.streaming.checkpoint.renamedFileCheck.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.sql.streaming.checkpoint.verifyMetadataExists.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.streaming.checkpointLocation [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"2.0.0"}]]
spark.sql.streaming.commitProtocolClass [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"org.apache.spark.sql.execution.streaming.ManifestFileCommitProtocol","since":"2.1.0","internal":true}]]
spark.sql.streaming.continuous.epochBacklogQueueSize [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10000","since":"3.0.0"}]]
spark.sql.streaming.continuous.executorPollIntervalMs [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"100ms","since":"2.3.0","internal":true}]]
spark.sql.streaming.continuous.executorQueueSize [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1024","since":"2.3.0","internal":true}]]
spark.sql.streaming.disabledV2MicroBatchReaders [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"","since":"2.4.0","internal":true}]]
spark.sql.streaming.disabledV2Writers [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"","since":"2.3.1"}]]
spark.sql.streaming.fileSink.log.cleanupDelay [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"600000ms","since":"2.0.0","internal":true}]]
spark.sql.streaming.fileSink.log.compactInterval [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10","since":"2.0.0","internal":true}]]
spark.sql.streaming.fileSink.log.deletion [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.streaming.fileSource.cleaner.numThreads [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1","since":"3.0.0"}]]
spark.sql.streaming.fileSource.log.cleanupDelay [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"600000ms","since":"2.0.1","internal":true}]]
spark.sql.streaming.fileSource.log.compactInterval [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10","since":"2.0.1","internal":true}]]
spark.sql.streaming.fileSource.log.deletion [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.1","internal":true}]]
spark.sql.streaming.fileSource.schema.forceNullable [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.sql.streaming.fileStreamSink.ignoreMetadata [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0","internal":true}]]
spark.sql.streaming.flatMapGroupsWithState.skipEmittingInitialStateKeys [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.streaming.flatMapGroupsWithState.stateFormatVersion [["3.3","4.3",{"scope":"session","grammar":{"max":2,"min":1,"type":"int"},"default":"2","since":"2.4.0","internal":true}]]
spark.sql.streaming.forceDeleteTempCheckpointLocation [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.0.0"}]]
spark.sql.streaming.internal.stateStore.partitions [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"since":"4.1.0","internal":true}]]
spark.sql.streaming.join.stateFormatV4.enabled [["4.2","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.streaming.join.stateFormatVersion [["3.3","4.0",{"scope":"session","grammar":{"max":2,"min":1,"type":"int"},"default":"2","since":"3.0.0","internal":true}],["4.1","4.1",{"scope":"session","grammar":{"max":3,"min":1,"type":"int"},"default":"2","since":"3.0.0","internal":true}],["4.2","4.3",{"scope":"session","grammar":{"max":4,"min":1,"type":"int"},"default":"2","since":"3.0.0","internal":true}]]
spark.sql.streaming.kafka.useDeprecatedOffsetFetching [["3.3","3.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","internal":true}],["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","internal":true}]]
spark.sql.streaming.maxBatchesToRetainInMemory [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2","since":"2.4.0","internal":true}]]
spark.sql.streaming.metadataCache.enabled [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","internal":true}]]
spark.sql.streaming.metricsEnabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.0.2"}]]
spark.sql.streaming.minBatchesToRetain [["3.3","4.2",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"2.1.1","internal":true}],["4.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100","since":"2.1.1"}]]
spark.sql.streaming.multipleWatermarkPolicy [["3.3","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["max","min"],"trims":false,"type":"choice"},"default":"min","since":"2.4.0"}]]
spark.sql.streaming.noDataMicroBatches.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.4.1"}]]
spark.sql.streaming.noDataProgressEventInterval [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"10000ms","since":"2.1.1","internal":true}]]
spark.sql.streaming.numRecentProgressUpdates [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"100","since":"2.1.1"}]]
spark.sql.streaming.offsetLog.formatVersion [["4.2","4.3",{"scope":"session","grammar":{"max":2,"min":1,"type":"int"},"default":"1","since":"4.2.0","internal":true}]]
spark.sql.streaming.optimizeOneRowPlan.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.streaming.pollingDelay [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"10ms","since":"2.0.0","internal":true}]]
spark.sql.streaming.queryEvolution.enableSinkEvolution [["4.2","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}],["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.streaming.queryEvolution.enableSourceEvolution [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.streaming.ratioExtraSpaceAllowedInCheckpoint [["4.0","4.3",{"scope":"session","grammar":{"type":"double"},"default":"0.3","since":"4.0.0","internal":true}]]
spark.sql.streaming.realTimeMode.allowlistCheck [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.sql.streaming.realTimeMode.asyncProgressTrackingByDefault.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.streaming.realTimeMode.dangerouslyAllowCheckpointV1.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.streaming.realTimeMode.minBatchDuration [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"5000ms","since":"4.1.0"}]]
spark.sql.streaming.realTimeMode.transformWithState.ttlEvictionIntervalMs [["4.3","4.3",{"scope":"session","grammar":{"type":"long"},"default":"1000","since":"4.3.0","internal":true}]]
spark.sql.streaming.schemaInference [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.0.0","internal":true}]]
spark.sql.streaming.sessionWindow.merge.sessions.in.local.partition [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.sql.streaming.sessionWindow.stateFormatVersion [["3.3","4.3",{"scope":"session","grammar":{"max":1,"min":1,"type":"int"},"default":"1","since":"3.2.0","internal":true}]]
spark.sql.streaming.stateStore.autoSnapshotRepair.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.autoSnapshotRepair.maxChangeFileReplay [["4.2","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"500","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.autoSnapshotRepair.numFailuresBeforeActivating [["4.2","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.checkpointFormatVersion [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"1","since":"4.0.0","internal":true}]]
spark.sql.streaming.stateStore.commitValidation.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.sql.streaming.stateStore.compression.codec [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"lz4","since":"3.1.0","internal":true}]]
spark.sql.streaming.stateStore.coordinatorReportSnapshotUploadLag [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.encodingFormat [["4.0","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["avro","unsaferow"],"trims":false,"type":"choice"},"default":"unsaferow","since":"4.0.0"}]]
spark.sql.streaming.stateStore.fileChecksumThreadPoolSize [["4.2","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"4","since":"4.2.0","internal":true}]]
spark.sql.streaming.stateStore.forceSnapshotUploadOnLag [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.streaming.stateStore.formatValidation.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","internal":true}]]
spark.sql.streaming.stateStore.maintenanceForceShutdownTimeout [["4.2","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"60000ms","internal":true}]]
spark.sql.streaming.stateStore.maintenanceInterval [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"60000ms","since":"2.0.0","internal":true}]]
spark.sql.streaming.stateStore.maintenanceProcessingTimeout [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"30000ms","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.maintenanceShutdownTimeout [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"300000ms","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.maxLaggingStoresToReport [["4.1","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"5","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.maxNumStateSchemaFiles [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"128","since":"4.0.0","internal":true}]]
spark.sql.streaming.stateStore.maxVersionsToDeletePerMaintenance [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"-1","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.minDeltasForSnapshot [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"10","since":"2.0.0","internal":true}]]
spark.sql.streaming.stateStore.multiplierForMinTimeDiffToLog [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"long"},"default":"10","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.multiplierForMinVersionDiffToLog [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"long"},"default":"5","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.numStateStoreInstanceMetricsToReport [["4.1","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"5","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.numStateStoreMaintenanceThreads [["4.0","4.2",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"1","internal":true}],["4.3","4.3",{"scope":"session","grammar":{"min":2,"type":"int"},"default":"2","internal":true}]]
spark.sql.streaming.stateStore.providerClass [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"default":"org.apache.spark.sql.execution.streaming.state.HDFSBackedStateStoreProvider","since":"2.3.0","internal":true}]]
spark.sql.streaming.stateStore.rocksdb.formatVersion [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"5","since":"3.2.0","internal":true}]]
spark.sql.streaming.stateStore.rocksdb.mergeOperatorVersion [["4.2","4.3",{"scope":"session","grammar":{"max":2,"min":1,"type":"int"},"default":"2","since":"4.2.0","internal":true}]]
spark.sql.streaming.stateStore.rowChecksum.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.rowChecksum.readVerificationRatio [["4.2","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"0","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.skipNullsForStreamStreamJoins.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","internal":true}]]
spark.sql.streaming.stateStore.snapshotLagReportInterval [["4.1","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"300000ms","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.snapshotToCleanupThreadRatio [["4.3","4.3",{"scope":"session","grammar":{"max":0.9999999999999999,"min":5e-324,"type":"double"},"default":"0.5","since":"4.3.0","internal":true}]]
spark.sql.streaming.stateStore.stateSchemaCheck [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.sql.streaming.stateStore.unloadOnCommit [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.streaming.stateStore.valueStateSchemaEvolutionThreshold [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"16","since":"4.0.0","internal":true}]]
spark.sql.streaming.statefulOperator.allowMultiple [["3.4","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.4.0","internal":true}]]
spark.sql.streaming.statefulOperator.alwaysNullableOutput.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.streaming.statefulOperator.checkCorrectness.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.1.0","internal":true}]]
spark.sql.streaming.statefulOperator.incrementalCleanupFactor [["4.3","4.3",{"scope":"session","grammar":{"min":0,"type":"long"},"default":"0","since":"4.3.0","internal":true}]]
spark.sql.streaming.statefulOperator.useStrictDistribution [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.3.0","internal":true}]]
spark.sql.streaming.stopActiveRunOnRestart [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.streaming.stopTimeout [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1},"default":"0","since":"3.0.0"}]]
spark.sql.streaming.streamingQueryListeners [["3.3","4.3",{"scope":"static","grammar":{"type":"list"},"since":"2.4.0"}]]
spark.sql.streaming.transformWithState.stateSchemaVersion [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"3","since":"4.0.0"}]]
spark.sql.streaming.triggerAvailableNowWrapper.enabled [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","internal":true}]]
spark.sql.streaming.ui.enabled [["3.3","4.3",{"scope":"static","grammar":{"type":"boolean"},"default":"true","since":"3.0.0"}]]
spark.sql.streaming.ui.enabledCustomMetricList [["3.3","4.3",{"scope":"static","grammar":{"type":"list"},"default":"","since":"3.1.0","internal":true}]]
spark.sql.streaming.ui.retainedProgressUpdates [["3.3","4.3",{"scope":"static","grammar":{"type":"int"},"default":"100","since":"3.0.0"}]]
spark.sql.streaming.ui.retainedQueries [["3.3","4.3",{"scope":"static","grammar":{"type":"int"},"default":"100","since":"3.0.0"}]]
spark.sql.streaming.unsupportedOperationCheck [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0","internal":true}]]
spark.sql.streaming.useStreamlineAggregator [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.streaming.validateEventTimeWatermarkColumn [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.sql.streaming.verifyCheckpointDirectoryEmptyOnStart [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.subexpressionElimination.cache.maxEntries [["3.3","4.3",{"scope":"session","grammar":{"min":0,"type":"int"},"default":"100","since":"3.1.0","internal":true}]]
spark.sql.subexpressionElimination.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"1.6.0","internal":true}]]
spark.sql.subexpressionElimination.filterExec.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.2.0","internal":true}]]
spark.sql.subexpressionElimination.skipForShortcutExpr [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.sql.subquery.maxThreadThreshold [["3.3","4.3",{"scope":"static","grammar":{"max":128,"min":1,"type":"int"},"default":"16","since":"2.4.6","internal":true}]]
spark.sql.thriftServer.catalogMetadata.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0"}]]
spark.sql.thriftServer.incrementalCollect [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.0.3","internal":true}]]
spark.sql.thriftServer.interruptOnCancel [["3.3","3.4",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}],["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.2.0"}],["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"fallback":"spark.sql.execution.interruptOnCancel","since":"3.2.0"}]]
spark.sql.thriftServer.queryTimeout [["3.3","4.3",{"scope":"session","grammar":{"type":"time","unit":1000},"default":"0ms","since":"3.1.0"}]]
spark.sql.thriftserver.scheduler.pool [["3.3","4.3",{"scope":"session","grammar":{"type":"string"},"since":"1.1.1"}]]
spark.sql.thriftserver.shuffleDependency.fileCleanup.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.thriftserver.ui.retainedSessions [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"200","since":"1.4.0"}]]
spark.sql.thriftserver.ui.retainedStatements [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"200","since":"1.4.0"}]]
spark.sql.timeTravel.atSyntax.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.sql.timeTravelTimestampKey [["4.0","4.3",{"scope":"session","grammar":{"type":"string"},"default":"timestampAsOf","since":"4.0.0"}]]
spark.sql.timeTravelVersionKey [["4.0","4.3",{"scope":"session","grammar":{"type":"string"},"default":"versionAsOf","since":"4.0.0"}]]
spark.sql.timeType.enabled [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.1.0","internal":true}]]
spark.sql.timestampNanosTypes.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.timestampType [["3.3","3.3",{"scope":"session","grammar":{"anyCase":true,"choices":["TIMESTAMP_LTZ","TIMESTAMP_NTZ"],"trims":false,"type":"choice"},"default":"TIMESTAMP_LTZ","since":"3.4.0","internal":true}],["3.4","4.0",{"scope":"session","grammar":{"anyCase":true,"choices":["TIMESTAMP_LTZ","TIMESTAMP_NTZ"],"trims":false,"type":"choice"},"default":"TIMESTAMP_LTZ","since":"3.4.0"}],["4.1","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["TIMESTAMP_LTZ","TIMESTAMP_NTZ"],"trims":true,"type":"choice"},"default":"TIMESTAMP_LTZ","since":"3.4.0"}]]
spark.sql.transposeMaxValues [["4.0","4.3",{"scope":"session","grammar":{"type":"int"},"default":"500","since":"4.0.0"}]]
spark.sql.truncateTable.ignorePermissionAcl.enabled [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"2.4.6","internal":true}]]
spark.sql.tvf.allowMultipleTableArguments.enabled [["3.5","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"3.5.0"}]]
spark.sql.types.framework.enabled [["4.2","4.2",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.sql.udt.allowCreatingUDTFromString [["3.5","3.5",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"3.5.9"}],["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.4"}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.3"}]]
spark.sql.udt.allowedDynamicUDTClasses [["3.5","3.5",{"scope":"session","grammar":{"type":"list"},"default":"","since":"3.5.9"}],["4.0","4.0",{"scope":"session","grammar":{"type":"list"},"default":"","since":"4.0.4"}],["4.1","4.3",{"scope":"session","grammar":{"type":"list"},"default":"","since":"4.1.3"}]]
spark.sql.ui.explainMode [["3.3","4.3",{"scope":"session","grammar":{"anyCase":true,"choices":["codegen","cost","extended","formatted","simple"],"trims":false,"type":"choice"},"default":"formatted","since":"3.1.0"}]]
spark.sql.ui.retainedExecutions [["3.3","4.3",{"scope":"static","grammar":{"type":"int"},"default":"1000","since":"1.5.0"}]]
spark.sql.unionOutputPartitioning [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.useCommonExprIdForAlias [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.variable.substitute [["3.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"2.0.0"}]]
spark.sql.variant.allowDuplicateKeys [["4.0","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}]]
spark.sql.variant.allowReadingShredded [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.variant.forceShreddingSchemaForTest [["4.0","4.3",{"scope":"session","grammar":{"type":"string"},"default":"","since":"4.0.0","internal":true}]]
spark.sql.variant.inferShreddingSchema [["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0","internal":true}]]
spark.sql.variant.pushVariantIntoScan [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.variant.pushVariantIntoScan.deferCastError [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.sql.variant.pushVariantIntoScan.pullOutExtractions [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.variant.shredding.maxSchemaDepth [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"50","since":"4.1.0","internal":true}]]
spark.sql.variant.shredding.maxSchemaWidth [["4.1","4.3",{"scope":"session","grammar":{"type":"int"},"default":"300","since":"4.1.0","internal":true}]]
spark.sql.variant.validateUnicodeInJsonParsing [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.variant.writeShredding.enabled [["4.0","4.0",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","internal":true}],["4.1","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.0.0","internal":true}]]
spark.sql.view.maxNestedViewDepth [["3.3","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"100","since":"2.2.0","internal":true}]]
spark.sql.warehouse.dir [["3.3","4.3",{"scope":"static","grammar":{"type":"string"},"defaultVaries":true,"since":"2.0.0"}]]
spark.sql.window.segmentTree.blockSize [["4.2","4.3",{"scope":"session","grammar":{"min":16,"type":"int"},"default":"65536","since":"4.2.0"}]]
spark.sql.window.segmentTree.enabled [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}]]
spark.sql.window.segmentTree.fanout [["4.2","4.3",{"scope":"session","grammar":{"min":2,"type":"int"},"default":"16","since":"4.2.0","internal":true}]]
spark.sql.window.segmentTree.minPartitionRows [["4.2","4.3",{"scope":"session","grammar":{"min":1,"type":"int"},"default":"64","since":"4.2.0","internal":true}]]
spark.sql.windowExec.buffer.in.memory.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"4096","since":"2.2.1","internal":true}]]
spark.sql.windowExec.buffer.spill.size.threshold [["4.1","4.3",{"scope":"session","grammar":{"min":1,"type":"bytes","unit":1},"fallback":"spark.shuffle.spill.maxSizeInBytesForSpillThreshold","since":"4.1.0","internal":true}]]
spark.sql.windowExec.buffer.spill.threshold [["3.3","4.3",{"scope":"session","grammar":{"type":"int"},"default":"2147483647","since":"2.2.0","internal":true}]]
spark.sql.xml.schemaInference.incrementalTypeCasting.enabled [["4.3","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.sql.xml.variant.respectInferSchema [["4.2","4.3",{"scope":"session","grammar":{"type":"boolean"},"default":"true","since":"4.1.0"}]]
spark.stage.ignoreDecommissionFetchFailure [["3.4","3.5",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.4.0"}],["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.stage.maxAttempts [["3.5","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"3.5.0"}]]
spark.stage.maxConsecutiveAttempts [["4.0","4.3",{"scope":"core","grammar":{"type":"int"},"default":"4","since":"2.2.0"}]]
spark.standalone.executorRemoveDelayOnDisconnection [["3.4","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"5s","since":"3.4.0","internal":true}]]
spark.standalone.submit.filterEnvironment [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.standalone.submit.waitAppCompletion [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.storage.blockManagerHeartbeatTimeoutMs [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"oldNames":["spark.storage.blockManagerSlaveTimeoutMs"],"since":"0.7.0"}]]
spark.storage.blockManagerMasterDriverHeartbeatTimeoutMs [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"10m","since":"3.2.0"}]]
spark.storage.blockManagerTimeoutIntervalMs [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"60s","since":"0.7.3"}]]
spark.storage.cachedPeersTtl [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"60000","since":"1.1.1"}]]
spark.storage.cleanupFilesAfterExecutorExit [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.4.0"}]]
spark.storage.decommission.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.storage.decommission.fallbackStorage.cleanUp [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.2.0"}]]
spark.storage.decommission.fallbackStorage.path [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.1.0"}]]
spark.storage.decommission.maxReplicationFailuresPerBlock [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"3","since":"3.1.0","internal":true}]]
spark.storage.decommission.rddBlocks.enabled [["3.3","3.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.storage.decommission.replicationReattemptInterval [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"time","unit":1},"default":"30s","since":"3.1.0","internal":true}]]
spark.storage.decommission.shuffleBlocks.bufferRacingMigrations [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","internal":true}]]
spark.storage.decommission.shuffleBlocks.enabled [["3.3","3.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}],["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.storage.decommission.shuffleBlocks.maxDiskSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"since":"3.2.0"}]]
spark.storage.decommission.shuffleBlocks.maxThreads [["3.3","4.3",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"8","since":"3.1.0"}]]
spark.storage.exceptionOnPinLeak [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.6.2"}]]
spark.storage.localDiskByExecutors.cacheSize [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1000","since":"3.0.0"}]]
spark.storage.maxReplicationFailures [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"1.1.1"}]]
spark.storage.memoryMapLimitForTests [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"2147483632b","since":"2.3.0","internal":true}]]
spark.storage.memoryMapThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"2m","since":"0.9.2"}]]
spark.storage.rddBlockChecksum.algorithm [["4.3","4.3",{"scope":"core","grammar":{"anyCase":true,"choices":["ADLER32","CRC32","CRC32C"],"trims":false,"type":"choice"},"default":"CRC32C","since":"4.3.0","internal":true}]]
spark.storage.rddBlockChecksum.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.storage.rddBlockChecksum.verifyOnReplication [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.3.0","internal":true}]]
spark.storage.replication.policy [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"org.apache.spark.storage.RandomBlockReplicationPolicy","since":"2.1.0"}]]
spark.storage.replication.proactive [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.2.0"}]]
spark.storage.replication.topologyFile [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.1.0"}]]
spark.storage.replication.topologyMapper [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"org.apache.spark.storage.DefaultTopologyMapper","since":"2.1.0"}]]
spark.storage.shuffleManager.initWaitingTimeout [["4.2","4.3",{"scope":"core","grammar":{"min":1,"type":"time","unit":1},"default":"30s","since":"4.2.0"}]]
spark.storage.unrollMemoryCheckPeriod [["3.3","4.3",{"scope":"core","grammar":{"type":"long"},"default":"16","since":"2.3.0","internal":true}]]
spark.storage.unrollMemoryGrowthFactor [["3.3","4.3",{"scope":"core","grammar":{"type":"double"},"default":"1.5","since":"2.3.0","internal":true}]]
spark.storage.unrollMemoryThreshold [["3.3","4.3",{"scope":"core","grammar":{"type":"long"},"default":"1048576","since":"1.1.0"}]]
spark.streaming.backpressure.enabled [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.5.0","unchecked":true}]]
spark.streaming.backpressure.initialRate [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"fallback":"spark.streaming.receiver.maxRate","since":"2.0.0","unchecked":true}]]
spark.streaming.backpressure.pid.derived [["3.3","4.3",{"scope":"launch","grammar":{"type":"double"},"default":"0.0","since":"1.5.0","unchecked":true}]]
spark.streaming.backpressure.pid.integral [["3.3","4.3",{"scope":"launch","grammar":{"type":"double"},"default":"0.2","since":"1.5.0","unchecked":true}]]
spark.streaming.backpressure.pid.minRate [["3.3","4.3",{"scope":"launch","grammar":{"type":"double"},"default":"100.0","since":"1.5.0","unchecked":true}]]
spark.streaming.backpressure.pid.proportional [["3.3","4.3",{"scope":"launch","grammar":{"type":"double"},"default":"1.0","since":"1.5.0","unchecked":true}]]
spark.streaming.backpressure.rateEstimator [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"pid","since":"1.5.0","unchecked":true}]]
spark.streaming.blockInterval [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"200ms","since":"0.8.0","unchecked":true}]]
spark.streaming.concurrentJobs [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"1","since":"0.7.0","unchecked":true}]]
spark.streaming.driver.writeAheadLog.allowBatching [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"1.6.0","unchecked":true}]]
spark.streaming.driver.writeAheadLog.batchingTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"default":"5000","since":"1.6.0","unchecked":true}]]
spark.streaming.driver.writeAheadLog.class [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.4.0","unchecked":true}]]
spark.streaming.driver.writeAheadLog.closeFileAfterWrite [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.6.0","unchecked":true}]]
spark.streaming.driver.writeAheadLog.maxFailures [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"3","since":"1.4.0","unchecked":true}]]
spark.streaming.driver.writeAheadLog.rollingIntervalSecs [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"60","since":"1.4.0","unchecked":true}]]
spark.streaming.dynamicAllocation.enabled [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","unchecked":true}]]
spark.streaming.dynamicAllocation.maxExecutors [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"2147483647","since":"3.0.0","unchecked":true}]]
spark.streaming.dynamicAllocation.minExecutors [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"since":"3.0.0","unchecked":true}]]
spark.streaming.dynamicAllocation.scalingDownRatio [["3.3","4.3",{"scope":"launch","grammar":{"min":5e-324,"type":"double"},"default":"0.3","since":"3.0.0","unchecked":true}]]
spark.streaming.dynamicAllocation.scalingInterval [["3.3","4.3",{"scope":"launch","grammar":{"min":1,"type":"time","unit":1000},"default":"60000ms","since":"3.0.0","unchecked":true}]]
spark.streaming.dynamicAllocation.scalingUpRatio [["3.3","4.3",{"scope":"launch","grammar":{"min":5e-324,"type":"double"},"default":"0.9","since":"3.0.0","unchecked":true}]]
spark.streaming.dynamicAllocation.testing [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","unchecked":true}]]
spark.streaming.extraListeners [["4.1","4.3",{"scope":"launch","grammar":{"type":"list"},"since":"4.1.0","unchecked":true}]]
spark.streaming.gracefulStopTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"since":"1.0.0","unchecked":true}]]
spark.streaming.manualClock.jump [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"default":"0","since":"0.7.0","unchecked":true}]]
spark.streaming.raw.maxBlockSizeBytes [["3.5","4.3",{"scope":"launch","grammar":{"type":"bytes","unit":1},"default":"1g","since":"3.5.10","unchecked":true}]]
spark.streaming.receiver.maxRate [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"default":"9223372036854775807","since":"1.0.2","unchecked":true}]]
spark.streaming.receiver.writeAheadLog.class [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.4.0","unchecked":true}]]
spark.streaming.receiver.writeAheadLog.closeFileAfterWrite [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.6.0","unchecked":true}]]
spark.streaming.receiver.writeAheadLog.enable [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.2.1","unchecked":true}]]
spark.streaming.receiver.writeAheadLog.maxFailures [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"3","since":"1.2.0","unchecked":true}]]
spark.streaming.receiver.writeAheadLog.rollingIntervalSecs [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"60","since":"1.4.0","unchecked":true}]]
spark.streaming.sessionByKey.deltaChainThreshold [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"20","since":"1.6.0","unchecked":true}]]
spark.streaming.stopGracefullyOnShutdown [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.4.0","unchecked":true}]]
spark.streaming.ui.retainedBatches [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"1000","since":"1.0.0","unchecked":true}]]
spark.streaming.unpersist [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"0.9.0","unchecked":true}]]
spark.submit.callSystemExitOnMainExit [["4.1","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.1.0"}]]
spark.submit.deployMode [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"client","since":"1.5.0"}]]
spark.submit.proxyUser.allowCustomClasspathInClusterMode [["3.3","3.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.3.3","internal":true}],["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.4.0","internal":true}]]
spark.submit.pyFiles [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.0.1"}]]
spark.task.cpus [["3.3","4.1",{"scope":"core","grammar":{"type":"int"},"default":"1","since":"0.5.0"}],["4.2","4.2",{"scope":"core","grammar":{"min":1,"type":"int"},"default":"1","since":"0.5.0"}],["4.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"1","since":"0.5.0"}]]
spark.task.maxDirectResultSize [["3.3","3.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"1048576b","since":"2.0.0"}],["3.4","4.3",{"scope":"core","grammar":{"max":2147483631,"type":"bytes","unit":1},"default":"1048576b","since":"2.0.0"}]]
spark.task.maxFailures [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"4","since":"0.8.0"}]]
spark.task.reaper.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.0.3"}]]
spark.task.reaper.killTimeout [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"-1ms","since":"2.0.3"}]]
spark.task.reaper.pollingInterval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"10s","since":"2.0.3"}]]
spark.task.reaper.threadDump [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.0.3"}]]
spark.taskMetrics.trackUpdatedBlockStatuses [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.3.0"}]]
spark.test.noStageRetry [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.2.0"}]]
spark.testing [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"since":"1.0.1"}]]
spark.testing.dynamicAllocation.schedule.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.1.0"}]]
spark.testing.injectShuffleFetchFailures [["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false"}]]
spark.testing.injectShuffleFetchFailuresDownstreamDelay [["4.3","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"1"}]]
spark.testing.injectShuffleFetchFailuresResultStageDelay [["4.3","4.3",{"scope":"core","grammar":{"min":0,"type":"int"},"default":"0"}]]
spark.testing.injectShuffleForceChecksumMismatchOnRecompute [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false"}]]
spark.testing.memory [["3.3","4.3",{"scope":"core","grammar":{"type":"long"},"default":"6320816128","since":"1.6.0"}]]
spark.testing.nCoresPerExecutor [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2","since":"3.0.0"}]]
spark.testing.nExecutorsPerHost [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"4","since":"3.0.0"}]]
spark.testing.nHosts [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"5","since":"3.0.0"}]]
spark.testing.reservedMemory [["3.3","4.3",{"scope":"core","grammar":{"type":"long"},"since":"1.6.0"}]]
spark.testing.resourceProfileManager [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.testing.skipESSRegister [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.0.0"}]]
spark.testing.skipValidateCores [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.1.0"}]]
spark.ui.actionsViaGetEnabled [["3.5","3.5",{"scope":"core","grammar":{"type":"boolean"},"since":"3.5.10"}],["4.0","4.0",{"scope":"core","grammar":{"type":"boolean"},"since":"4.0.5"}],["4.1","4.1",{"scope":"core","grammar":{"type":"boolean"},"since":"4.1.4"}],["4.2","4.2",{"scope":"core","grammar":{"type":"boolean"},"since":"4.2.1"}],["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"since":"4.3.0"}]]
spark.ui.allowFramingFrom [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"1.6.0"}]]
spark.ui.consoleProgress.update.interval [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"200ms","since":"2.1.0"}]]
spark.ui.contentSecurityPolicy.enabled [["4.2","4.2",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.2.0"}],["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.ui.contentSecurityPolicy.frameAncestors.enabled [["4.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.3.0"}]]
spark.ui.custom.executor.log.url [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0"}]]
spark.ui.dagGraph.retainedRootRDDs [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"2147483647","since":"2.1.0"}]]
spark.ui.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.1.1"}]]
spark.ui.filters [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.0.0"}]]
spark.ui.groupSQLSubExecutionEnabled [["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.ui.heapHistogramEnabled [["3.5","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.5.0"}]]
spark.ui.jetty.sniHostCheckEnabled [["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","internal":true}]]
spark.ui.jetty.stopTimeout [["4.2","4.3",{"scope":"core","grammar":{"type":"time","unit":1},"default":"30s","oldNames":["spark.ui.jettyStopTimeout"],"since":"4.0.0","internal":true}]]
spark.ui.jettyStopTimeout [["4.0","4.1",{"scope":"core","grammar":{"type":"time","unit":1},"default":"30s","since":"4.0.0","internal":true}]]
spark.ui.killEnabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.0.0"}]]
spark.ui.liveUpdate.minFlushPeriod [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":0.000001},"default":"1s","since":"2.4.2"}]]
spark.ui.liveUpdate.period [["3.3","4.3",{"scope":"core","grammar":{"type":"time","unit":0.000001},"default":"100ms","since":"2.3.0"}]]
spark.ui.port [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"4040","since":"0.7.0"}]]
spark.ui.prometheus.enabled [["3.3","3.5",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","internal":true}],["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.0.0","internal":true}]]
spark.ui.proxyRedirectUri [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.0.0"}]]
spark.ui.requestHeaderSize [["3.3","4.3",{"scope":"core","grammar":{"type":"bytes","unit":1},"default":"8k","since":"2.2.3"}]]
spark.ui.retainedDeadExecutors [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"100","since":"2.0.0"}]]
spark.ui.retainedJobs [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1000","since":"1.2.0"}]]
spark.ui.retainedStages [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1000","since":"0.9.0"}]]
spark.ui.retainedTasks [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"100000","since":"2.0.1"}]]
spark.ui.reverseProxy [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"2.1.0"}]]
spark.ui.reverseProxyUrl [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.1.0"}]]
spark.ui.showConsoleProgress [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.2.1"}]]
spark.ui.showErrorStacks [["4.2","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.2.0"}]]
spark.ui.store.path [["3.4","4.3",{"scope":"core","grammar":{"type":"string"},"since":"3.4.0"}]]
spark.ui.strictTransportSecurity [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.3.0"}]]
spark.ui.threadDump.flamegraphEnabled [["4.0","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"4.0.0"}]]
spark.ui.threadDumpsEnabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"1.2.0"}]]
spark.ui.timeline.executors.maximum [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"250","since":"3.2.0"}]]
spark.ui.timeline.jobs.maximum [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"500","since":"3.2.0"}]]
spark.ui.timeline.stages.maximum [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"500","since":"3.2.0"}]]
spark.ui.timeline.tasks.maximum [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"1000","since":"1.4.0"}]]
spark.ui.timelineEnabled [["3.4","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"3.4.0"}]]
spark.ui.view.acls [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"1.0.0"}]]
spark.ui.view.acls.groups [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.0.0"}]]
spark.ui.xContentTypeOptions.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.3.0"}]]
spark.ui.xXssProtection [["3.3","4.2",{"scope":"core","grammar":{"type":"string"},"default":"1; mode=block","since":"2.3.0"}],["4.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"0","since":"2.3.0"}]]
spark.unsafe.exceptionOnMemoryLeak [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.4.0","internal":true}]]
spark.unsafe.sorter.spill.merge.factor [["4.2","4.3",{"scope":"core","grammar":{"except":[0,1],"min":-1,"type":"int"},"default":"-1","since":"4.2.0","internal":true}]]
spark.unsafe.sorter.spill.read.ahead.enabled [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"true","since":"2.3.0","internal":true}]]
spark.unsafe.sorter.spill.reader.buffer.size [["3.3","4.3",{"scope":"core","grammar":{"max":16777216,"min":1048576,"type":"bytes","unit":1},"default":"1048576b","since":"2.1.0","internal":true}]]
spark.user.groups.mapping [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"default":"org.apache.spark.security.ShellBasedGroupsMappingProvider","since":"2.0.0"}]]
spark.worker.cleanup.appDataTtl [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"default":"604800","since":"1.0.0","unchecked":true}]]
spark.worker.cleanup.enabled [["3.3","3.5",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.0.0","unchecked":true}],["4.0","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"1.0.0","unchecked":true}]]
spark.worker.cleanup.interval [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"default":"1800","since":"1.0.0","unchecked":true}]]
spark.worker.decommission.signal [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"PWR","since":"3.2.0","unchecked":true}]]
spark.worker.driverTerminateTimeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"10s","since":"2.1.2","unchecked":true}]]
spark.worker.executorStateSync.maxAttempts [["3.3","4.3",{"scope":"core","grammar":{"type":"int"},"default":"5","since":"3.3.0","internal":true}]]
spark.worker.idPattern [["4.0","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"worker-%s-%s-%d","since":"4.0.0","internal":true,"unchecked":true}]]
spark.worker.initialRegistrationRetries [["4.0","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"6","since":"4.0.0","internal":true,"unchecked":true}]]
spark.worker.maxRegistrationRetries [["4.0","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"16","since":"4.0.0","internal":true,"unchecked":true}]]
spark.worker.preferConfiguredMasterAddress [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"2.2.1","unchecked":true}]]
spark.worker.resourcesFile [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.0.0","internal":true,"unchecked":true}]]
spark.worker.timeout [["3.3","4.3",{"scope":"launch","grammar":{"type":"long"},"default":"60","since":"0.6.2","unchecked":true}]]
spark.worker.ui.compressedLogFileLengthCacheSize [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"100","since":"2.0.2","unchecked":true}]]
spark.worker.ui.port [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"since":"1.1.0","unchecked":true}]]
spark.worker.ui.retainedDrivers [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"1000","since":"1.5.0","unchecked":true}]]
spark.worker.ui.retainedExecutors [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"1000","since":"1.5.0","unchecked":true}]]
spark.yarn.am.attemptFailuresValidityInterval [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"since":"1.6.0","unchecked":true}]]
spark.yarn.am.clientModeExitOnError [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","unchecked":true}]]
spark.yarn.am.clientModeTreatDisconnectAsFailed [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.3.0","unchecked":true}]]
spark.yarn.am.cores [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"1","since":"1.3.0","unchecked":true}]]
spark.yarn.am.defaultJavaOptions [["4.2","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"4.2.0","unchecked":true}]]
spark.yarn.am.extraJavaOptions [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.3.0","unchecked":true}]]
spark.yarn.am.extraLibraryPath [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.4.0","unchecked":true}]]
spark.yarn.am.finalMessageLimit [["3.3","4.3",{"scope":"launch","grammar":{"type":"bytes","unit":1},"default":"1m","since":"2.4.0","unchecked":true}]]
spark.yarn.am.limitActiveProcessorCount.enabled [["4.2","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"4.2.0","unchecked":true}]]
spark.yarn.am.memory [["3.3","4.3",{"scope":"launch","grammar":{"type":"bytes","unit":1048576},"default":"512m","since":"1.3.0","unchecked":true}]]
spark.yarn.am.memoryOverhead [["3.3","4.3",{"scope":"launch","grammar":{"type":"bytes","unit":1048576},"since":"1.3.0","unchecked":true}]]
spark.yarn.am.nodeLabelExpression [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.6.0","unchecked":true}]]
spark.yarn.am.tokenConfRegex [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"3.3.0","unchecked":true}]]
spark.yarn.am.waitTime [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"100s","oldNames":["spark.yarn.applicationMaster.waitTries"],"since":"1.3.0","unchecked":true}]]
spark.yarn.applicationType [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"SPARK","since":"3.1.0","unchecked":true}]]
spark.yarn.archive [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.0.0","unchecked":true}]]
spark.yarn.cache.confArchive [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.0.0","internal":true,"unchecked":true}]]
spark.yarn.cache.filenames [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.0.0","internal":true,"unchecked":true}]]
spark.yarn.cache.sizes [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.0.0","internal":true,"unchecked":true}]]
spark.yarn.cache.timestamps [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.0.0","internal":true,"unchecked":true}]]
spark.yarn.cache.types [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.0.0","internal":true,"unchecked":true}]]
spark.yarn.cache.visibilities [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.0.0","internal":true,"unchecked":true}]]
spark.yarn.client.statCache.preload.enabled [["4.0","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"4.0.0","unchecked":true}]]
spark.yarn.client.statCache.preload.perDirectoryThreshold [["4.0","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"5","since":"4.0.0","unchecked":true}]]
spark.yarn.clientLaunchMonitorInterval [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"1s","since":"2.3.0","unchecked":true}]]
spark.yarn.config.gatewayPath [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.5.0","unchecked":true}]]
spark.yarn.config.replacementPath [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.5.0","unchecked":true}]]
spark.yarn.containerLauncherMaxThreads [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"25","since":"1.2.0","unchecked":true}]]
spark.yarn.dist.archives [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"1.0.0","unchecked":true}]]
spark.yarn.dist.files [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"1.0.0","unchecked":true}]]
spark.yarn.dist.forceDownloadSchemes [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.3.0"}]]
spark.yarn.dist.jars [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"2.0.0","unchecked":true}]]
spark.yarn.dist.pyFiles [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"2.2.1","internal":true}]]
spark.yarn.exclude.nodes [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"default":"","since":"3.0.0","unchecked":true}]]
spark.yarn.executor.failuresValidityInterval [["3.3","3.4",{"scope":"launch","grammar":{"type":"time","unit":1},"since":"2.0.0","unchecked":true}]]
spark.yarn.executor.launch.excludeOnFailure.enabled [["3.3","4.0",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","oldNames":["spark.yarn.blacklist.executor.launch.blacklisting.enabled"],"since":"3.1.0","unchecked":true}],["4.1","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","unchecked":true}]]
spark.yarn.executor.nodeLabelExpression [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.4.0","unchecked":true}]]
spark.yarn.executor.oomKill.enabled [["4.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"4.3.0","unchecked":true}]]
spark.yarn.historyServer.address [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.0.0","unchecked":true}]]
spark.yarn.historyServer.allowTracking [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"2.2.0","unchecked":true}]]
spark.yarn.includeDriverLogsLink [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.1.0","unchecked":true}]]
spark.yarn.isPython [["3.3","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"1.5.0","internal":true}]]
spark.yarn.jars [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"oldNames":["spark.yarn.jar"],"since":"2.0.0","unchecked":true}]]
spark.yarn.kerberos.renewal.excludeHadoopFileSystems [["3.3","4.3",{"scope":"core","grammar":{"type":"list"},"default":"","since":"3.2.0"}]]
spark.yarn.max.executor.failures [["3.3","3.4",{"scope":"launch","grammar":{"type":"int"},"oldNames":["spark.yarn.max.worker.failures"],"since":"1.0.0","unchecked":true}]]
spark.yarn.maxAppAttempts [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"since":"1.3.0","unchecked":true}]]
spark.yarn.metrics.namespace [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.4.0","unchecked":true}]]
spark.yarn.populateHadoopClasspath [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"2.4.6","unchecked":true}]]
spark.yarn.preserve.staging.files [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.1.0","unchecked":true}]]
spark.yarn.priority [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"since":"3.0.0","unchecked":true}]]
spark.yarn.queue [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"default","since":"1.0.0","unchecked":true}]]
spark.yarn.report.interval [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"1s","since":"0.9.0","unchecked":true}]]
spark.yarn.report.loggingFrequency [["3.5","4.3",{"scope":"launch","grammar":{"min":1,"type":"int"},"default":"30","since":"3.5.0","unchecked":true}]]
spark.yarn.resourceFpgaDeviceName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"yarn.io/fpga","since":"3.2.1","unchecked":true}]]
spark.yarn.resourceGpuDeviceName [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"default":"yarn.io/gpu","since":"3.2.1","unchecked":true}]]
spark.yarn.rolledLog.excludePattern [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.0.0","unchecked":true}]]
spark.yarn.rolledLog.includePattern [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"2.0.0","unchecked":true}]]
spark.yarn.scheduler.heartbeat.interval-ms [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"3s","since":"0.8.1","unchecked":true}]]
spark.yarn.scheduler.initial-allocation.interval [["3.3","4.3",{"scope":"launch","grammar":{"type":"time","unit":1},"default":"200ms","since":"1.4.0","unchecked":true}]]
spark.yarn.scheduler.reporterThread.maxFailures [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"default":"5","since":"1.2.0","unchecked":true}]]
spark.yarn.secondary.jars [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"since":"0.9.2","internal":true,"unchecked":true}]]
spark.yarn.shuffle.server.recovery.disabled [["3.5","4.3",{"scope":"core","grammar":{"type":"boolean"},"default":"false","since":"3.5.0","internal":true}]]
spark.yarn.stagingDir [["3.3","4.3",{"scope":"core","grammar":{"type":"string"},"since":"2.0.0"}]]
spark.yarn.submit.file.replication [["3.3","4.3",{"scope":"launch","grammar":{"type":"int"},"since":"0.8.1","unchecked":true}]]
spark.yarn.submit.waitAppCompletion [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"true","since":"1.4.0","unchecked":true}]]
spark.yarn.tags [["3.3","4.3",{"scope":"launch","grammar":{"type":"list"},"since":"1.5.0","unchecked":true}]]
spark.yarn.unmanagedAM.enabled [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"3.0.0","unchecked":true}]]
spark.yarn.user.classpath.first [["3.3","4.3",{"scope":"launch","grammar":{"type":"boolean"},"default":"false","since":"1.3.0","unchecked":true}]]
spark.yarn.user.jar [["3.3","4.3",{"scope":"launch","grammar":{"type":"string"},"since":"1.1.0","internal":true,"unchecked":true}]]`;

export const RETIREMENTS: string = `spark.akka.askTimeout [["3.3","3.3",{"state":"renamed","since":"1.4","replacement":"spark.rpc.askTimeout"}]]
spark.akka.frameSize [["3.3","3.3",{"state":"renamed","since":"1.6","replacement":"spark.rpc.message.maxSize"}]]
spark.akka.lookupTimeout [["3.3","3.3",{"state":"renamed","since":"1.4","replacement":"spark.rpc.lookupTimeout"}]]
spark.akka.num.retries [["3.3","3.3",{"state":"renamed","since":"1.4","replacement":"spark.rpc.numRetries"}]]
spark.akka.retry.wait [["3.3","3.3",{"state":"renamed","since":"1.4","replacement":"spark.rpc.retry.wait"}]]
spark.blacklist.application.fetchFailure.enabled [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.application.fetchFailure.enabled"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.application.fetchFailure.enabled"}]]
spark.blacklist.application.maxFailedExecutorsPerNode [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.application.maxFailedExecutorsPerNode"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.application.maxFailedExecutorsPerNode"}]]
spark.blacklist.application.maxFailedTasksPerExecutor [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.application.maxFailedTasksPerExecutor"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.application.maxFailedTasksPerExecutor"}]]
spark.blacklist.enabled [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.enabled"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.enabled"}]]
spark.blacklist.killBlacklistedExecutors [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.killExcludedExecutors"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.killExcludedExecutors"}]]
spark.blacklist.stage.maxFailedExecutorsPerNode [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.stage.maxFailedExecutorsPerNode"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.stage.maxFailedExecutorsPerNode"}]]
spark.blacklist.stage.maxFailedTasksPerExecutor [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.stage.maxFailedTasksPerExecutor"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.stage.maxFailedTasksPerExecutor"}]]
spark.blacklist.task.maxTaskAttemptsPerExecutor [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.task.maxTaskAttemptsPerExecutor"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.task.maxTaskAttemptsPerExecutor"}]]
spark.blacklist.task.maxTaskAttemptsPerNode [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.task.maxTaskAttemptsPerNode"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.task.maxTaskAttemptsPerNode"}]]
spark.blacklist.timeout [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.excludeOnFailure.timeout"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.excludeOnFailure.timeout"}]]
spark.cache.class [["3.3","4.3",{"state":"deprecated","since":"0.8"}]]
spark.connect.copyFromLocalToFs.allowDestLocal [["4.0","4.3",{"state":"deprecated","since":"4.0","replacement":"spark.sql.artifact.copyFromLocalToFs.allowDestLocal"}]]
spark.databricks.sql.optimizer.pruneFiltersCanPruneStreamingSubplan [["3.5","3.5",{"state":"renamed","since":"3.5.5","replacement":"spark.sql.optimizer.pruneFiltersCanPruneStreamingSubplan"}]]
spark.deploy.spreadOut [["4.0","4.3",{"state":"renamed","replacement":"spark.deploy.spreadOutApps"}]]
spark.executor.logs.rolling.size.maxBytes [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.executor.logs.rolling.maxSize"}]]
spark.executor.plugins [["3.3","4.3",{"state":"deprecated","since":"3.0.0"}]]
spark.executor.port [["3.3","4.3",{"state":"deprecated","since":"2.0.0"}]]
spark.files.userClassPathFirst [["3.3","4.3",{"state":"renamed","since":"1.3","replacement":"spark.executor.userClassPathFirst"}]]
spark.history.fs.cleaner.interval.seconds [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.history.fs.cleaner.interval"}]]
spark.history.fs.cleaner.maxAge.seconds [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.history.fs.cleaner.maxAge"}]]
spark.history.fs.update.interval.seconds [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.history.fs.update.interval"}]]
spark.history.fs.updateInterval [["3.3","4.3",{"state":"renamed","since":"1.3","replacement":"spark.history.fs.update.interval"}]]
spark.history.updateInterval [["3.3","4.3",{"state":"renamed","since":"1.3","replacement":"spark.history.fs.update.interval"}]]
spark.io.compression.lz4.block.size [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.io.compression.lz4.blockSize"}]]
spark.io.compression.snappy.block.size [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.io.compression.snappy.blockSize"}]]
spark.kryoserializer.buffer.max.mb [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.kryoserializer.buffer.max"}]]
spark.kryoserializer.buffer.mb [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.kryoserializer.buffer"}]]
spark.maxRemoteBlockSizeFetchToMem [["3.3","4.3",{"state":"renamed","since":"3.0","replacement":"spark.network.maxRemoteBlockSizeFetchToMem"}]]
spark.network.remoteReadNioBufferConversion [["3.5","4.3",{"state":"deprecated","since":"3.5.2"}]]
spark.reducer.maxMbInFlight [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.reducer.maxSizeInFlight"}]]
spark.reducer.maxReqSizeShuffleToMem [["3.3","4.3",{"state":"renamed","since":"2.3","replacement":"spark.network.maxRemoteBlockSizeFetchToMem"}]]
spark.rpc [["3.3","4.3",{"state":"deprecated","since":"2.0"}]]
spark.rpc.numRetries [["3.4","4.3",{"state":"deprecated","since":"2.2.0"}]]
spark.rpc.retry.wait [["3.4","4.3",{"state":"deprecated","since":"2.2.0"}]]
spark.scheduler.blacklist.unschedulableTaskSetTimeout [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.scheduler.excludeOnFailure.unschedulableTaskSetTimeout"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.scheduler.excludeOnFailure.unschedulableTaskSetTimeout"}]]
spark.scheduler.executorTaskBlacklistTime [["3.3","4.0",{"state":"renamed","since":"2.1.0","replacement":"spark.scheduler.executorTaskExcludeOnFailureTime"}],["4.1","4.3",{"state":"deprecated","since":"2.1.0"}]]
spark.scheduler.listenerbus.eventqueue.size [["3.3","4.3",{"state":"renamed","since":"2.3","replacement":"spark.scheduler.listenerbus.eventqueue.capacity"}]]
spark.shuffle.file.buffer.kb [["3.3","4.3",{"state":"renamed","since":"1.4","replacement":"spark.shuffle.file.buffer"}]]
spark.shuffle.server.chunkFetchHandlerThreadsPercent [["4.2","4.3",{"state":"deprecated","since":"4.2.0"}]]
spark.shuffle.server.finalizeShuffleMergeThreadsPercent [["4.2","4.3",{"state":"deprecated","since":"4.2.0"}]]
spark.shuffle.service.index.cache.entries [["3.3","4.3",{"state":"deprecated","since":"2.3.0"}]]
spark.shuffle.spill [["4.0","4.3",{"state":"deprecated","since":"1.6"}]]
spark.shuffle.unsafe.file.output.buffer [["4.0","4.3",{"state":"deprecated","since":"4.0.0","replacement":"spark.shuffle.localDisk.file.output.buffer"}]]
spark.sql.adaptive.coalescePartitions.minPartitionNum [["3.3","4.3",{"state":"deprecated","since":"3.2","replacement":"spark.sql.adaptive.coalescePartitions.minPartitionSize"}]]
spark.sql.adaptive.shuffle.targetPostShuffleInputSize [["3.3","4.3",{"state":"deprecated","since":"3.0","replacement":"spark.sql.adaptive.advisoryPartitionSizeInBytes"}]]
spark.sql.ansi.strictIndexOperator [["3.4","4.3",{"state":"removed","since":"3.4.0","onlyValue":"true"}]]
spark.sql.execution.arrow.enabled [["3.3","4.3",{"state":"deprecated","since":"3.0","replacement":"spark.sql.execution.arrow.pyspark.enabled"}]]
spark.sql.execution.arrow.fallback.enabled [["3.3","4.3",{"state":"deprecated","since":"3.0","replacement":"spark.sql.execution.arrow.pyspark.fallback.enabled"}]]
spark.sql.execution.arrow.transformWithStateInPandas.maxRecordsPerBatch [["4.1","4.3",{"state":"renamed","replacement":"spark.sql.execution.arrow.transformWithStateInPySpark.maxStateRecordsPerBatch"}]]
spark.sql.execution.pandas.respectSessionTimeZone [["3.3","4.3",{"state":"removed","since":"3.0.0","onlyValue":"true"}]]
spark.sql.fromJsonForceNullableSchema [["3.3","4.3",{"state":"removed","since":"3.0.0","onlyValue":"true"}]]
spark.sql.hive.convertCTAS [["3.3","4.1",{"state":"deprecated","since":"3.1"}]]
spark.sql.hive.verifyPartitionPath [["3.3","3.5",{"state":"deprecated","since":"3.0","replacement":"spark.files.ignoreMissingFiles"}],["4.0","4.3",{"state":"removed","since":"4.0.0","replacement":"spark.sql.files.ignoreMissingFiles","onlyValue":"false"}]]
spark.sql.kafkaConsumerCache.capacity [["3.3","4.3",{"state":"renamed","since":"3.0","replacement":"spark.kafka.consumer.cache.capacity"}]]
spark.sql.legacy.allowCreatingManagedTableUsingNonemptyLocation [["3.3","4.3",{"state":"removed","since":"3.0.0","onlyValue":"false"}]]
spark.sql.legacy.allowZeroIndexInFormatString [["4.0","4.3",{"state":"deprecated","since":"4.0"}]]
spark.sql.legacy.avro.datetimeRebaseModeInRead [["3.3","3.5",{"state":"renamed","since":"3.2","replacement":"spark.sql.avro.datetimeRebaseModeInRead"}],["4.0","4.3",{"state":"removed","since":"4.0.0","replacement":"spark.sql.avro.datetimeRebaseModeInRead","onlyValue":"CORRECTED"}]]
spark.sql.legacy.avro.datetimeRebaseModeInWrite [["3.3","3.5",{"state":"renamed","since":"3.2","replacement":"spark.sql.avro.datetimeRebaseModeInWrite"}],["4.0","4.3",{"state":"removed","since":"4.0.0","replacement":"spark.sql.avro.datetimeRebaseModeInWrite","onlyValue":"CORRECTED"}]]
spark.sql.legacy.compareDateTimestampInTimestamp [["3.3","4.3",{"state":"removed","since":"3.0.0","onlyValue":"true"}]]
spark.sql.legacy.execution.pandas.groupedMap.assignColumnsByName [["3.3","4.3",{"state":"deprecated","since":"2.4"}]]
spark.sql.legacy.parquet.datetimeRebaseModeInRead [["3.3","4.3",{"state":"renamed","since":"3.2","replacement":"spark.sql.parquet.datetimeRebaseModeInRead"}]]
spark.sql.legacy.parquet.datetimeRebaseModeInWrite [["3.3","3.5",{"state":"renamed","since":"3.2","replacement":"spark.sql.parquet.datetimeRebaseModeInWrite"}],["4.0","4.3",{"state":"removed","since":"4.0.0","replacement":"spark.sql.parquet.datetimeRebaseModeInWrite","onlyValue":"CORRECTED"}]]
spark.sql.legacy.parquet.int96RebaseModeInRead [["3.3","3.5",{"state":"renamed","since":"3.2","replacement":"spark.sql.parquet.int96RebaseModeInRead"}],["4.0","4.3",{"state":"removed","since":"4.0.0","replacement":"spark.sql.parquet.int96RebaseModeInRead","onlyValue":"CORRECTED"}]]
spark.sql.legacy.parquet.int96RebaseModeInWrite [["3.3","3.5",{"state":"renamed","since":"3.2","replacement":"spark.sql.parquet.int96RebaseModeInWrite"}],["4.0","4.3",{"state":"removed","since":"4.0.0","replacement":"spark.sql.parquet.int96RebaseModeInWrite","onlyValue":"CORRECTED"}]]
spark.sql.legacy.replaceDatabricksSparkAvro.enabled [["3.3","4.3",{"state":"deprecated","since":"3.2"}]]
spark.sql.optimizer.metadataOnly [["3.3","4.3",{"state":"deprecated","since":"3.0"}]]
spark.sql.optimizer.planChangeLog.batches [["3.3","4.3",{"state":"removed","since":"3.1.0","replacement":"spark.sql.planChangeLog.batches","onlyValue":""}]]
spark.sql.optimizer.planChangeLog.level [["3.3","4.3",{"state":"removed","since":"3.1.0","replacement":"spark.sql.planChangeLog.level","onlyValue":"trace"}]]
spark.sql.optimizer.planChangeLog.rules [["3.3","4.3",{"state":"removed","since":"3.1.0","replacement":"spark.sql.planChangeLog.rules","onlyValue":""}]]
spark.sql.optimizer.runtimeFilter.semiJoinReduction.enabled [["4.0","4.3",{"state":"removed","since":"4.0.0","onlyValue":"false"}]]
spark.sql.parquet.int64AsTimestampMillis [["3.3","4.3",{"state":"removed","since":"3.0.0","replacement":"spark.sql.parquet.outputTimestampType","onlyValue":"false"}]]
spark.sql.parser.escapedStringLiterals [["4.0","4.3",{"state":"deprecated","since":"4.0"}]]
spark.sql.shuffleDependency.fileCleanup.enabled [["4.1","4.3",{"state":"deprecated","since":"4.1","replacement":"spark.sql.connect.shuffleDependency.fileCleanup.enabled"}]]
spark.sql.sources.schemaStringLengthThreshold [["3.3","4.3",{"state":"deprecated","since":"3.2","replacement":"spark.sql.hive.tablePropertyLengthThreshold"}]]
spark.sql.sources.v2.bucketing.allowJoinKeysSubsetOfPartitionKeys.enabled [["4.3","4.3",{"state":"renamed","replacement":"spark.sql.sources.v2.bucketing.allowKeysSubsetOfPartitionKeys.enabled"}]]
spark.storage.blockManagerSlaveTimeoutMs [["3.3","4.3",{"state":"renamed","replacement":"spark.storage.blockManagerHeartbeatTimeoutMs"}]]
spark.streaming.minRememberDuration [["3.3","4.3",{"state":"renamed","since":"1.5","replacement":"spark.streaming.fileStream.minRememberDuration"}]]
spark.ui.jettyStopTimeout [["4.2","4.3",{"state":"renamed","replacement":"spark.ui.jetty.stopTimeout"}]]
spark.unsafe.offHeap [["3.3","4.3",{"state":"renamed","since":"1.6","replacement":"spark.memory.offHeap.enabled"}]]
spark.yarn.access.hadoopFileSystems [["3.3","4.3",{"state":"renamed","since":"3.0","replacement":"spark.kerberos.access.hadoopFileSystems"}]]
spark.yarn.access.namenodes [["3.3","4.3",{"state":"renamed","since":"2.2","replacement":"spark.kerberos.access.hadoopFileSystems"}]]
spark.yarn.am.port [["3.3","4.3",{"state":"deprecated","since":"2.0.0"}]]
spark.yarn.applicationMaster.waitTries [["3.3","4.3",{"state":"renamed","since":"1.3","replacement":"spark.yarn.am.waitTime"}]]
spark.yarn.blacklist.executor.launch.blacklisting.enabled [["3.3","4.0",{"state":"renamed","since":"3.1.0","replacement":"spark.yarn.executor.launch.excludeOnFailure.enabled"}],["4.1","4.3",{"state":"deprecated","since":"3.1.0","replacement":"spark.yarn.executor.launch.excludeOnFailure.enabled"}]]
spark.yarn.credentials.file.retention.count [["3.3","4.3",{"state":"deprecated","since":"2.4.0"}]]
spark.yarn.credentials.file.retention.days [["3.3","4.3",{"state":"deprecated","since":"2.4.0"}]]
spark.yarn.driver.memoryOverhead [["3.3","4.3",{"state":"renamed","since":"2.3","replacement":"spark.driver.memoryOverhead"}]]
spark.yarn.executor.failuresValidityInterval [["3.5","4.3",{"state":"renamed","since":"3.5","replacement":"spark.executor.failuresValidityInterval"}]]
spark.yarn.executor.memoryOverhead [["3.3","4.3",{"state":"renamed","since":"2.3","replacement":"spark.executor.memoryOverhead"}]]
spark.yarn.jar [["3.3","4.3",{"state":"renamed","since":"2.0","replacement":"spark.yarn.jars"}]]
spark.yarn.kerberos.relogin.period [["3.3","4.3",{"state":"renamed","since":"3.0","replacement":"spark.kerberos.relogin.period"}]]
spark.yarn.keytab [["3.3","4.3",{"state":"renamed","since":"3.0","replacement":"spark.kerberos.keytab"}]]
spark.yarn.max.executor.failures [["3.5","4.3",{"state":"renamed","since":"3.5","replacement":"spark.executor.maxNumFailures"}]]
spark.yarn.max.worker.failures [["3.3","4.3",{"state":"renamed","since":"1.5","replacement":"spark.yarn.max.executor.failures"}]]
spark.yarn.principal [["3.3","4.3",{"state":"renamed","since":"3.0","replacement":"spark.kerberos.principal"}]]
spark.yarn.services [["3.3","4.3",{"state":"deprecated","since":"3.0.0"}]]
spark.yarn.user.classpath.first [["3.3","4.3",{"state":"deprecated","since":"1.3"}]]`;

export const UNDECLARED_KEYS: string = `spark.akka
spark.app.id
spark.app.initial.archive.urls
spark.app.initial.file.urls
spark.app.initial.jar.urls
spark.app.name
spark.app.startTime
spark.app.submitTime
spark.auth
spark.callstack.depth
spark.cdc.streamingPostProcessing
spark.checkpoint.checkpointAllMarkedAncestors
spark.cloneBasedClosureCleaner.enabled
spark.connect.SparkConnectService
spark.connect.grpc.debug.enabled
spark.connect.operation_id
spark.connect.remote
spark.databricks.delta
spark.delta.logStore.class
spark.driver
spark.driver.defaultJavaOptions
spark.driver.libraryPath
spark.executor
spark.executor.defaultJavaOptions
spark.executorEnv.OMP_NUM_THREADS
spark.exit-exception
spark.files.fetchTimeout
spark.files.io.threads
spark.files.overwrite
spark.files.useFetchCache
spark.graphx.pregel.checkpointInterval
spark.hadoop.cloneConf
spark.hadoop.fs.s3a.committer.magic.enabled
spark.hadoop.fs.s3a.committer.name
spark.hadoop.fs.s3a.downgrade.syncable.exceptions
spark.hadoop.fs.s3a.vectored.read.max.merged.size
spark.hadoop.fs.s3a.vectored.read.min.seek.size
spark.hadoop.mapreduce.fileoutputcommitter.algorithm.version
spark.hadoop.mapreduce.outputcommitter.factory.scheme.s3a
spark.hadoop.outputCommitCoordination.enabled
spark.hadoop.validateOutputSpecs
spark.hadoop.yarn.resourcemanager.principal
spark.home
spark.io.mode.default
spark.job.description
spark.job.interruptOnCancel
spark.job.tags
spark.jobGroup.id
spark.kafka.consumer.cache.capacity
spark.kubernetes.authenticate
spark.kubernetes.authenticate.driver
spark.kubernetes.authenticate.driver.mounted
spark.kubernetes.authenticate.executor
spark.kubernetes.authenticate.submission
spark.kubernetes.driverEnv.OMP_NUM_THREADS
spark.kubernetes.executor.hadoopConfigMapName
spark.kubernetes.kerberos.dt-secret-key
spark.kubernetes.kerberos.dt-secret-name
spark.kubernetes.scheduler.volcano.podGroupTemplateFile
spark.kubernetes.scheduler.volcano.podGroupTemplateJson
spark.kubernetes.setSubmitTimeInDriver
spark.launcher.childConectionTimeout
spark.launcher.childConnectionTimeout
spark.launcher.childProcLoggerName
spark.launcher.port
spark.launcher.secret
spark.local.connect
spark.local.dir
spark.logConf
spark.logLineage
spark.logging.exceptionPrintInterval
spark.master
spark.memory.debugFill
spark.mesos.driverEnv.OMP_NUM_THREADS
spark.network
spark.network.auth.requireAuthForStreamRequests
spark.network.auth.rpcTimeout
spark.network.crypto.authEngineVersion
spark.network.crypto.cipher
spark.network.crypto.ivLength
spark.network.crypto.keyAlgorithm
spark.network.crypto.keyFactoryAlgorithm
spark.network.crypto.keyFactoryIterations
spark.network.crypto.keyLength
spark.network.io.preferDirectBufs
spark.network.sasl.maxEncryptedBlockSize
spark.network.sasl.serverAlwaysEncrypt
spark.network.sharedByteBufAllocators.enabled
spark.network.ssl.maxEncryptedBlockSize
spark.plugins.defaultList
spark.port.maxRetries
spark.properties
spark.r.driver.command
spark.r.shell.command
spark.r.sql.derby.temp.dir
spark.rdd.scope
spark.rdd.scope.noOverride
spark.remote
spark.repl.class.outputDir
spark.repl.class.uri
spark.repl.classdir
spark.repl.local.jars
spark.resultGetter.threads
spark.scheduler.listenerbus.eventqueue
spark.scheduler.pool
spark.sessionWindow
spark.shuffle.maxChunksBeingTransferred
spark.shuffle.push.server.ioExceptionsThresholdDuringMerge
spark.shuffle.push.server.mergedIndexCacheSize
spark.shuffle.push.server.mergedShuffleCleaner.shutdown.timeout
spark.shuffle.push.server.mergedShuffleFileManagerImpl
spark.shuffle.push.server.minChunkSizeInMergedShuffleFile
spark.shuffle.sasl.enableRetries
spark.shuffle.service.index.cache.size
spark.shuffle.service.verifyBlockPathsAtRead
spark.sparkr.use.daemon
spark.sql
spark.sql.CodeGenerator.validParamLength
spark.sql.TungstenAggregate.testFallbackStartsAt
spark.sql.catalyst.type
spark.sql.collation.trim.enabled
spark.sql.dataset.queryExecution.id
spark.sql.delta.sharing.cdfEnableHistoricalProtocol
spark.sql.delta.sharing.cdfStreamingAutoResolveResponseFormat
spark.sql.delta.sharing.enableAutoResolveForCdf
spark.sql.delta.sharing.enableDeltaFormatBatch
spark.sql.delta.sharing.forceDeltaFormat
spark.sql.delta.sharing.streamingAutoResolveResponseFormat
spark.sql.delta.sharing.streamingConvertStartingTimestampToVersion
spark.sql.delta.sharing.streamingEnableHistoricalProtocol
spark.sql.execution.id
spark.sql.execution.query.id
spark.sql.execution.root.id
spark.sql.join.forceApplyShuffledHashJoin
spark.sql.sources.schema.num
spark.sql.sources.writeJobUUID
spark.sql.streaming.checkpointFileManagerClass
spark.sql.streaming.stateStore.rocksdb
spark.sql.test.forceApplyObjectHashAggregate
spark.sql.test.forceApplySortAggregate
spark.sql.test.localRelationRowCount
spark.ssl
spark.ssl.akka
spark.ssl.rpc
spark.ssl.rpc.certChain
spark.ssl.rpc.enabled
spark.ssl.rpc.enabledAlgorithms
spark.ssl.rpc.keyPassword
spark.ssl.rpc.keyStore
spark.ssl.rpc.keyStorePassword
spark.ssl.rpc.openSslEnabled
spark.ssl.rpc.privateKey
spark.ssl.rpc.privateKeyPassword
spark.ssl.rpc.protocol
spark.ssl.rpc.trustStore
spark.ssl.rpc.trustStorePassword
spark.ssl.rpc.trustStoreReloadIntervalMs
spark.ssl.rpc.trustStoreReloadingEnabled
spark.ssl.useNodeLocalConf
spark.starvation.timeout
spark.streaming.blockQueueSize
spark.streaming.checkpoint.directory
spark.streaming.clock
spark.streaming.fileStream.minRememberDuration
spark.streaming.internal.batchTime
spark.streaming.internal.outputOpId
spark.streaming.receiver.blockStoreTimeout
spark.streaming.receiverRestartDelay
spark.streaming.stopSparkContextByDefault
spark.submit.appName
spark.task
spark.test.appId
spark.test.executor.decommission.initial.sleep.millis
spark.test.forceNoRebase
spark.test.home
spark.test.master
spark.test.noSerdeInExplain
spark.test.useCompactObjectHeaders
spark.test.useCompressedOops
spark.timeWindow
spark.ui.proxyBase
spark.watermarkDelayMs
spark.worker
spark.yarn.app.attemptId
spark.yarn.app.id
spark.yarn.appMasterEnv.OMP_NUM_THREADS
spark.yarn.isHadoopProvided
spark.yarn.launchContainers`;

export const TIME_ZONES: string = `Africa/Abidjan
Africa/Accra
Africa/Addis_Ababa
Africa/Algiers
Africa/Asmara
Africa/Asmera
Africa/Bamako
Africa/Bangui
Africa/Banjul
Africa/Bissau
Africa/Blantyre
Africa/Brazzaville
Africa/Bujumbura
Africa/Cairo
Africa/Casablanca
Africa/Ceuta
Africa/Conakry
Africa/Dakar
Africa/Dar_es_Salaam
Africa/Djibouti
Africa/Douala
Africa/El_Aaiun
Africa/Freetown
Africa/Gaborone
Africa/Harare
Africa/Johannesburg
Africa/Juba
Africa/Kampala
Africa/Khartoum
Africa/Kigali
Africa/Kinshasa
Africa/Lagos
Africa/Libreville
Africa/Lome
Africa/Luanda
Africa/Lubumbashi
Africa/Lusaka
Africa/Malabo
Africa/Maputo
Africa/Maseru
Africa/Mbabane
Africa/Mogadishu
Africa/Monrovia
Africa/Nairobi
Africa/Ndjamena
Africa/Niamey
Africa/Nouakchott
Africa/Ouagadougou
Africa/Porto-Novo
Africa/Sao_Tome
Africa/Timbuktu
Africa/Tripoli
Africa/Tunis
Africa/Windhoek
America/Adak
America/Anchorage
America/Anguilla
America/Antigua
America/Araguaina
America/Argentina/Buenos_Aires
America/Argentina/Catamarca
America/Argentina/ComodRivadavia
America/Argentina/Cordoba
America/Argentina/Jujuy
America/Argentina/La_Rioja
America/Argentina/Mendoza
America/Argentina/Rio_Gallegos
America/Argentina/Salta
America/Argentina/San_Juan
America/Argentina/San_Luis
America/Argentina/Tucuman
America/Argentina/Ushuaia
America/Aruba
America/Asuncion
America/Atikokan
America/Atka
America/Bahia
America/Bahia_Banderas
America/Barbados
America/Belem
America/Belize
America/Blanc-Sablon
America/Boa_Vista
America/Bogota
America/Boise
America/Buenos_Aires
America/Cambridge_Bay
America/Campo_Grande
America/Cancun
America/Caracas
America/Catamarca
America/Cayenne
America/Cayman
America/Chicago
America/Chihuahua
America/Ciudad_Juarez
America/Coral_Harbour
America/Cordoba
America/Costa_Rica
America/Creston
America/Cuiaba
America/Curacao
America/Danmarkshavn
America/Dawson
America/Dawson_Creek
America/Denver
America/Detroit
America/Dominica
America/Edmonton
America/Eirunepe
America/El_Salvador
America/Ensenada
America/Fort_Nelson
America/Fort_Wayne
America/Fortaleza
America/Glace_Bay
America/Godthab
America/Goose_Bay
America/Grand_Turk
America/Grenada
America/Guadeloupe
America/Guatemala
America/Guayaquil
America/Guyana
America/Halifax
America/Havana
America/Hermosillo
America/Indiana/Indianapolis
America/Indiana/Knox
America/Indiana/Marengo
America/Indiana/Petersburg
America/Indiana/Tell_City
America/Indiana/Vevay
America/Indiana/Vincennes
America/Indiana/Winamac
America/Indianapolis
America/Inuvik
America/Iqaluit
America/Jamaica
America/Jujuy
America/Juneau
America/Kentucky/Louisville
America/Kentucky/Monticello
America/Knox_IN
America/Kralendijk
America/La_Paz
America/Lima
America/Los_Angeles
America/Louisville
America/Lower_Princes
America/Maceio
America/Managua
America/Manaus
America/Marigot
America/Martinique
America/Matamoros
America/Mazatlan
America/Mendoza
America/Menominee
America/Merida
America/Metlakatla
America/Mexico_City
America/Miquelon
America/Moncton
America/Monterrey
America/Montevideo
America/Montreal
America/Montserrat
America/Nassau
America/New_York
America/Nipigon
America/Nome
America/Noronha
America/North_Dakota/Beulah
America/North_Dakota/Center
America/North_Dakota/New_Salem
America/Nuuk
America/Ojinaga
America/Panama
America/Pangnirtung
America/Paramaribo
America/Phoenix
America/Port-au-Prince
America/Port_of_Spain
America/Porto_Acre
America/Porto_Velho
America/Puerto_Rico
America/Punta_Arenas
America/Rainy_River
America/Rankin_Inlet
America/Recife
America/Regina
America/Resolute
America/Rio_Branco
America/Rosario
America/Santa_Isabel
America/Santarem
America/Santiago
America/Santo_Domingo
America/Sao_Paulo
America/Scoresbysund
America/Shiprock
America/Sitka
America/St_Barthelemy
America/St_Johns
America/St_Kitts
America/St_Lucia
America/St_Thomas
America/St_Vincent
America/Swift_Current
America/Tegucigalpa
America/Thule
America/Thunder_Bay
America/Tijuana
America/Toronto
America/Tortola
America/Vancouver
America/Virgin
America/Whitehorse
America/Winnipeg
America/Yakutat
America/Yellowknife
Antarctica/Casey
Antarctica/Davis
Antarctica/DumontDUrville
Antarctica/Macquarie
Antarctica/Mawson
Antarctica/McMurdo
Antarctica/Palmer
Antarctica/Rothera
Antarctica/South_Pole
Antarctica/Syowa
Antarctica/Troll
Antarctica/Vostok
Arctic/Longyearbyen
Asia/Aden
Asia/Almaty
Asia/Amman
Asia/Anadyr
Asia/Aqtau
Asia/Aqtobe
Asia/Ashgabat
Asia/Ashkhabad
Asia/Atyrau
Asia/Baghdad
Asia/Bahrain
Asia/Baku
Asia/Bangkok
Asia/Barnaul
Asia/Beirut
Asia/Bishkek
Asia/Brunei
Asia/Calcutta
Asia/Chita
Asia/Choibalsan
Asia/Chongqing
Asia/Chungking
Asia/Colombo
Asia/Dacca
Asia/Damascus
Asia/Dhaka
Asia/Dili
Asia/Dubai
Asia/Dushanbe
Asia/Famagusta
Asia/Gaza
Asia/Harbin
Asia/Hebron
Asia/Ho_Chi_Minh
Asia/Hong_Kong
Asia/Hovd
Asia/Irkutsk
Asia/Istanbul
Asia/Jakarta
Asia/Jayapura
Asia/Jerusalem
Asia/Kabul
Asia/Kamchatka
Asia/Karachi
Asia/Kashgar
Asia/Kathmandu
Asia/Katmandu
Asia/Khandyga
Asia/Kolkata
Asia/Krasnoyarsk
Asia/Kuala_Lumpur
Asia/Kuching
Asia/Kuwait
Asia/Macao
Asia/Macau
Asia/Magadan
Asia/Makassar
Asia/Manila
Asia/Muscat
Asia/Nicosia
Asia/Novokuznetsk
Asia/Novosibirsk
Asia/Omsk
Asia/Oral
Asia/Phnom_Penh
Asia/Pontianak
Asia/Pyongyang
Asia/Qatar
Asia/Qostanay
Asia/Qyzylorda
Asia/Rangoon
Asia/Riyadh
Asia/Saigon
Asia/Sakhalin
Asia/Samarkand
Asia/Seoul
Asia/Shanghai
Asia/Singapore
Asia/Srednekolymsk
Asia/Taipei
Asia/Tashkent
Asia/Tbilisi
Asia/Tehran
Asia/Tel_Aviv
Asia/Thimbu
Asia/Thimphu
Asia/Tokyo
Asia/Tomsk
Asia/Ujung_Pandang
Asia/Ulaanbaatar
Asia/Ulan_Bator
Asia/Urumqi
Asia/Ust-Nera
Asia/Vientiane
Asia/Vladivostok
Asia/Yakutsk
Asia/Yangon
Asia/Yekaterinburg
Asia/Yerevan
Atlantic/Azores
Atlantic/Bermuda
Atlantic/Canary
Atlantic/Cape_Verde
Atlantic/Faeroe
Atlantic/Faroe
Atlantic/Jan_Mayen
Atlantic/Madeira
Atlantic/Reykjavik
Atlantic/South_Georgia
Atlantic/St_Helena
Atlantic/Stanley
Australia/ACT
Australia/Adelaide
Australia/Brisbane
Australia/Broken_Hill
Australia/Canberra
Australia/Currie
Australia/Darwin
Australia/Eucla
Australia/Hobart
Australia/LHI
Australia/Lindeman
Australia/Lord_Howe
Australia/Melbourne
Australia/NSW
Australia/North
Australia/Perth
Australia/Queensland
Australia/South
Australia/Sydney
Australia/Tasmania
Australia/Victoria
Australia/West
Australia/Yancowinna
Brazil/Acre
Brazil/DeNoronha
Brazil/East
Brazil/West
CET
CST6CDT
Canada/Atlantic
Canada/Central
Canada/Eastern
Canada/Mountain
Canada/Newfoundland
Canada/Pacific
Canada/Saskatchewan
Canada/Yukon
Chile/Continental
Chile/EasterIsland
Cuba
EET
EST5EDT
Egypt
Eire
Etc/GMT
Etc/GMT+0
Etc/GMT+1
Etc/GMT+10
Etc/GMT+11
Etc/GMT+12
Etc/GMT+2
Etc/GMT+3
Etc/GMT+4
Etc/GMT+5
Etc/GMT+6
Etc/GMT+7
Etc/GMT+8
Etc/GMT+9
Etc/GMT-0
Etc/GMT-1
Etc/GMT-10
Etc/GMT-11
Etc/GMT-12
Etc/GMT-13
Etc/GMT-14
Etc/GMT-2
Etc/GMT-3
Etc/GMT-4
Etc/GMT-5
Etc/GMT-6
Etc/GMT-7
Etc/GMT-8
Etc/GMT-9
Etc/GMT0
Etc/Greenwich
Etc/UCT
Etc/UTC
Etc/Universal
Etc/Zulu
Europe/Amsterdam
Europe/Andorra
Europe/Astrakhan
Europe/Athens
Europe/Belfast
Europe/Belgrade
Europe/Berlin
Europe/Bratislava
Europe/Brussels
Europe/Bucharest
Europe/Budapest
Europe/Busingen
Europe/Chisinau
Europe/Copenhagen
Europe/Dublin
Europe/Gibraltar
Europe/Guernsey
Europe/Helsinki
Europe/Isle_of_Man
Europe/Istanbul
Europe/Jersey
Europe/Kaliningrad
Europe/Kiev
Europe/Kirov
Europe/Kyiv
Europe/Lisbon
Europe/Ljubljana
Europe/London
Europe/Luxembourg
Europe/Madrid
Europe/Malta
Europe/Mariehamn
Europe/Minsk
Europe/Monaco
Europe/Moscow
Europe/Nicosia
Europe/Oslo
Europe/Paris
Europe/Podgorica
Europe/Prague
Europe/Riga
Europe/Rome
Europe/Samara
Europe/San_Marino
Europe/Sarajevo
Europe/Saratov
Europe/Simferopol
Europe/Skopje
Europe/Sofia
Europe/Stockholm
Europe/Tallinn
Europe/Tirane
Europe/Tiraspol
Europe/Ulyanovsk
Europe/Uzhgorod
Europe/Vaduz
Europe/Vatican
Europe/Vienna
Europe/Vilnius
Europe/Volgograd
Europe/Warsaw
Europe/Zagreb
Europe/Zaporozhye
Europe/Zurich
GB
GB-Eire
GMT
GMT0
Greenwich
Hongkong
Iceland
Indian/Antananarivo
Indian/Chagos
Indian/Christmas
Indian/Cocos
Indian/Comoro
Indian/Kerguelen
Indian/Mahe
Indian/Maldives
Indian/Mauritius
Indian/Mayotte
Indian/Reunion
Iran
Israel
Jamaica
Japan
Kwajalein
Libya
MET
MST7MDT
Mexico/BajaNorte
Mexico/BajaSur
Mexico/General
NZ
NZ-CHAT
Navajo
PRC
PST8PDT
Pacific/Apia
Pacific/Auckland
Pacific/Bougainville
Pacific/Chatham
Pacific/Chuuk
Pacific/Easter
Pacific/Efate
Pacific/Enderbury
Pacific/Fakaofo
Pacific/Fiji
Pacific/Funafuti
Pacific/Galapagos
Pacific/Gambier
Pacific/Guadalcanal
Pacific/Guam
Pacific/Honolulu
Pacific/Johnston
Pacific/Kanton
Pacific/Kiritimati
Pacific/Kosrae
Pacific/Kwajalein
Pacific/Majuro
Pacific/Marquesas
Pacific/Midway
Pacific/Nauru
Pacific/Niue
Pacific/Norfolk
Pacific/Noumea
Pacific/Pago_Pago
Pacific/Palau
Pacific/Pitcairn
Pacific/Pohnpei
Pacific/Ponape
Pacific/Port_Moresby
Pacific/Rarotonga
Pacific/Saipan
Pacific/Samoa
Pacific/Tahiti
Pacific/Tarawa
Pacific/Tongatapu
Pacific/Truk
Pacific/Wake
Pacific/Wallis
Pacific/Yap
Poland
Portugal
ROK
Singapore
SystemV/AST4
SystemV/AST4ADT
SystemV/CST6
SystemV/CST6CDT
SystemV/EST5
SystemV/EST5EDT
SystemV/HST10
SystemV/MST7
SystemV/MST7MDT
SystemV/PST8
SystemV/PST8PDT
SystemV/YST9
SystemV/YST9YDT
Turkey
UCT
US/Alaska
US/Aleutian
US/Arizona
US/Central
US/East-Indiana
US/Eastern
US/Hawaii
US/Indiana-Starke
US/Michigan
US/Mountain
US/Pacific
US/Samoa
UTC
Universal
W-SU
WET
Zulu`;
