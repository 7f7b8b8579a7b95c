<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Plates">

  <namedType name="Letters" type="asnx:IA5String"/>

  <namedValue name="blank" type="asnx:IA5String" literalValue="-"/>

  <namedValue name="shape" type="asnx:UniversalString" literalValue="[A-Z]+"/>

  <namedType name="Literal">
    <type>
      <constrained type="asnx:IA5String">
        <literalValue>AB</literalValue>
      </constrained>
    </type>
  </namedType>

  <namedType name="Reference">
    <type>
      <constrained type="asnx:IA5String">
        <value ref="blank"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Included">
    <type>
      <constrained type="asnx:IA5String">
        <union>
          <includes type="Letters"/>
          <includes type="Literal"/>
        </union>
      </constrained>
    </type>
  </namedType>

  <namedType name="IncludedNull">
    <type>
      <constrained type="asnx:NULL">
        <includes type="asnx:NULL"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="Sized">
    <type>
      <constrained type="asnx:IA5String">
        <size>
          <literalValue>7</literalValue>
        </size>
      </constrained>
    </type>
  </namedType>

  <namedType name="Alphabet">
    <type>
      <constrained type="asnx:IA5String">
        <from>
          <union>
            <range>
              <minInclusive literalValue="A"/>
              <maxInclusive literalValue="F"/>
            </range>
            <literalValue>01</literalValue>
          </union>
          <extension/>
        </from>
      </constrained>
    </type>
  </namedType>

  <namedType name="PatternLiteral">
    <type>
      <constrained type="asnx:IA5String">
        <pattern literalValue="\d#3"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="PatternReference">
    <type>
      <constrained type="asnx:IA5String">
        <pattern value="shape"/>
      </constrained>
    </type>
  </namedType>

  <namedType name="OfType">
    <type>
      <constrained>
        <type>
          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
        </type>
        <union>
          <typeConstraint type="Letters"/>
          <typeConstraint>
            <type>
              <setOf>
                <element name="item" identifier="" type="asnx:NULL"/>
              </setOf>
            </type>
          </typeConstraint>
        </union>
      </constrained>
    </type>
  </namedType>

  <namedType name="IncludedOpen">
    <type>
      <constrained>
        <type>
          <fromClass class="asnx:TYPE-IDENTIFIER" fieldName="Type"/>
        </type>
        <includes type="OfType"/>
      </constrained>
    </type>
  </namedType>

</asnx:module>
