<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <!-- The modes are stated, since those of a checkout depend on its owner's umask. -->
  <files>
    <file>
      <source>${project.basedir}/../talegraph</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.basedir}/../target/talegraph.jar</source>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>talegraph.cmd</include>
        <include>bin/**</include>
        <include>deploy/**</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>sample/**</include>
      </includes>
    </fileSet>
    <!-- The jar holds the copies that are read. These are for starting a folder of one's own. -->
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>defaults</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>fuseki-config/**</include>
        <include>knowledge/**</include>
        <include>queries/**</include>
        <include>shapes/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
