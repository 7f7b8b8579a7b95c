<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Objects">

  <namedClass name="TOOL">
    <class>
      <valueField name="code" unique="true" type="asnx:INTEGER"/>
      <optional>
        <typeField name="Input"/>
        <default type="asnx:NULL"/>
      </optional>
      <optional>
        <valueField name="example">
          <typeFromField fieldName="Input"/>
        </valueField>
      </optional>
      <optional>
        <valueSetField name="Sizes" type="asnx:INTEGER"/>
        <default>
          <valueSet>
            <literalValue>1</literalValue>
          </valueSet>
        </default>
      </optional>
      <optional>
        <valueSetField name="Samples">
          <typeFromField fieldName="Input"/>
        </valueSetField>
      </optional>
      <optional>
        <objectField name="parent" class="TOOL"/>
      </optional>
      <optional>
        <objectSetField name="Parts" class="TOOL"/>
      </optional>
    </class>
  </namedClass>

  <namedObject name="saw" class="TOOL">
    <object>
      <field name="code" literalValue="1"/>
    </object>
  </namedObject>

  <namedObject name="drill" class="TOOL">
    <object>
      <field name="code" literalValue="2"/>
      <field name="Input" type="asnx:BOOLEAN"/>
      <field name="example" literalValue="true"/>
      <field name="parent" object="saw"/>
      <field name="Parts">
        <objectSet>
          <object ref="saw"/>
        </objectSet>
      </field>
    </object>
  </namedObject>

  <namedObjectSet name="Tools" class="TOOL">
    <objectSet>
      <union>
        <object ref="drill"/>
        <object>
          <fromObjects object="drill" fieldName="parent"/>
        </object>
      </union>
      <extension/>
    </objectSet>
  </namedObjectSet>

  <namedObjectSet name="Parts" class="TOOL">
    <objectSet>
      <objectSet>
        <fromObjects objectSet="Tools" fieldName="Parts"/>
      </objectSet>
    </objectSet>
  </namedObjectSet>

  <namedValue name="code" type="asnx:INTEGER">
    <value>
      <fromObjects object="drill" fieldName="code"/>
    </value>
  </namedValue>

  <namedType name="Input">
    <type>
      <fromObjects object="drill" fieldName="Input"/>
    </type>
  </namedType>

  <namedType name="Use">
    <type>
      <sequence>
        <element name="code">
          <type>
            <constrained>
              <type>
                <fromClass class="TOOL" fieldName="code"/>
              </type>
              <table objectSet="Tools"/>
            </constrained>
          </type>
        </element>
        <element name="inner">
          <type>
            <sequence>
              <element name="input">
                <type>
                  <constrained>
                    <type>
                      <fromClass class="TOOL" fieldName="Input"/>
                    </type>
                    <table objectSet="Tools">
                      <restrictBy>code</restrictBy>
                    </table>
                  </constrained>
                </type>
              </element>
            </sequence>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

  <namedValue name="use" type="Use">
    <literalValue xmlns:asnx="urn:ietf:params:xml:ns:asnx">
      <code>2</code>
      <inner>
        <input asnx:literal="false">
          <openTypeValue type="asnx:BOOLEAN" literalValue="false"/>
        </input>
      </inner>
    </literalValue>
  </namedValue>

  <namedType name="Other">
    <type>
      <instanceOf class="asnx:TYPE-IDENTIFIER"/>
    </type>
  </namedType>

  <namedObject name="syntax" class="asnx:ABSTRACT-SYNTAX">
    <object>
      <field name="id" literalValue="2.999"/>
      <field name="Type" type="Use"/>
    </object>
  </namedObject>

</asnx:module>
