<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx" name="M">
  <annotation xmlns:k="https://github.com/asnx/asnx/notation/1">
    Free <b>text</b> is skipped, as is <notation kind="other"/>, <k:other kind="other"/> and <k:notation/>.
    <k:notation kind="section">ENCODING-CONTROL PER</k:notation> <!-- WARNING asnx/no-form "k:notation" "(4 like this in the file)" -->
    <k:notation kind="section">ENCODING-CONTROL</k:notation> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
    <k:notation kind="section">A ::= NULL B ::= NULL</k:notation> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
    <k:notation kind="section">END N DEFINITIONS ::= BEGIN</k:notation> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
    <k:notation kind="iri">{ 1 2 } "/ISO/M"</k:notation>
    <k:notation kind="iri">::=</k:notation> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
    <k:notation kind="prefix">[PER: X]</k:notation> <!-- ERROR asnx/structure "k:notation" "that kind cannot stand here" -->
  </annotation>
  <namedType name="Old"><type><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="type">ANY</k:notation></annotation><fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/></type></namedType>
  <namedType name="NotOld"><type><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="type">NULL</k:notation></annotation><sequence/></type></namedType> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
  <namedType name="Packed"><type><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="prefix">[PER: X]</k:notation></annotation><sequence/></type></namedType>
  <namedType name="Tagged"><type><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="prefix">[1]</k:notation></annotation><sequence/></type></namedType> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
  <namedType name="Unclosed"><type><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="prefix">[PER</k:notation></annotation><sequence/></type></namedType> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
  <namedType name="Day">
    <type>
      <constrained type="asnx:TIME"> <!-- WARNING asnx/newer-type "asnx:TIME" "is newer than ASN.X" -->
        <includes><type ref="asnx:TIME"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="constraint">SETTINGS "Basic=Date"</k:notation></annotation></type></includes>
      </constrained>
    </type>
  </namedType>
  <namedType name="Single"><type><constrained type="asnx:INTEGER"><includes><type ref="asnx:INTEGER"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="constraint">1</k:notation></annotation></type></includes></constrained></type></namedType> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
  <namedType name="Custom"><type><constrained type="asnx:INTEGER"><includes><type ref="asnx:INTEGER"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="constraint">CONSTRAINED BY {}</k:notation></annotation></type></includes></constrained></type></namedType> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
  <namedType name="Remark"><type><constrained type="asnx:INTEGER"><includes><type ref="asnx:INTEGER"><annotation>Only words.</annotation></type></includes></constrained></type></namedType>
  <namedValue name="kept" type="asnx:INTEGER" literalValue="lost"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value" literal="1">1</k:notation></annotation></namedValue>
  <namedValue name="arcs" type="asnx:RELATIVE-OID" literalValue="lost"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value" literal="1">{ 1 2 }</k:notation></annotation></namedValue>
  <namedValue name="before" type="asnx:INTEGER" literalValue="1"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value" literal="0">1</k:notation></annotation></namedValue> <!-- ERROR asnx/structure "k:notation" "a literal that is not there" -->
  <namedValue name="beyond" type="asnx:INTEGER" literalValue="1"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value" literal="2">1</k:notation></annotation></namedValue> <!-- ERROR asnx/structure "k:notation" "a literal that is not there" -->
  <namedValue name="unnumbered" type="asnx:INTEGER" literalValue="1"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value">1</k:notation></annotation></namedValue> <!-- ERROR asnx/structure "k:notation" "a literal that is not there" -->
  <namedValue name="garbled" type="asnx:INTEGER" literalValue="1"><annotation xmlns:k="https://github.com/asnx/asnx/notation/1"><k:notation kind="value" literal="1">)</k:notation></annotation></namedValue> <!-- ERROR asnx/structure "k:notation" "not of the kind" -->
  <namedValueSet name="Both" type="asnx:INTEGER">
    <annotation xmlns:k="https://github.com/asnx/asnx/notation/1">
      <k:notation kind="value" literal="3">3</k:notation>
      <k:notation kind="value" literal="1">1</k:notation>
    </annotation>
    <valueSet><union><literalValue>lost</literalValue><literalValue>2</literalValue><literalValue>lost</literalValue></union></valueSet>
  </namedValueSet>
</asnx:module>
